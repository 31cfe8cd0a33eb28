#pragma once

#include <functional>

#include "metallic/cases/operations.hpp"
#include "metallic/cases/p_list.hpp"

namespace metallic::kit {

using Fails = std::function<bool(const cases::Case&)>;

/// `cases::shrink`, followed by steps that take knowing the operation. `failing` is a valid request, and
/// `fails` is false for a case that is none. The last case for which `fails` was true is the result.
void shrink_case(const cases::Operation& operation, cases::Case failing, const cases::PList& p_list,
                 const Fails& fails);

}  // namespace metallic::kit
