#pragma once

#include <functional>
#include <vector>

#include "metallic/cases/case.hpp"
#include "metallic/cases/p_list.hpp"

namespace metallic::cases {

/// Cases of the domain that are smaller in p, length or digits, the boldest first.
/// Every chain of such steps ends.
std::vector<Case> smaller_cases(const Case& from, const Domain& domain, const PList& p_list);

/// Moves to a smaller case that still fails, until there is none.
Case shrink(Case failing, const Domain& domain, const PList& p_list,
            const std::function<bool(const Case&)>& fails);

}  // namespace metallic::cases
