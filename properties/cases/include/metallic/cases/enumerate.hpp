#pragma once

#include <functional>

#include "metallic/cases/case.hpp"

namespace metallic::cases {

/// Visits the cases of one p from the smallest up, until `visit` returns false or none is left.
/// Each variable counts up from its lowest value. A case comes earlier if its largest count is
/// smaller; ties go by the order of the variables. Returns whether every case was visited.
bool enumerate(const Domain& domain, std::int64_t p, const std::function<bool(const Case&)>& visit);

}  // namespace metallic::cases
