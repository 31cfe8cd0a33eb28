#pragma once

#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

/// For a statement that `is_arithmetic`, where p is a number like any other. It needs a `Budget`, throws
/// `LimitHit`, and asks no oracle. It spends at most `patience` on describing the p that fail.
Decision decide_arithmetic(const Statement::Syntax& syntax, const Range& range,
                           std::chrono::milliseconds patience);

/// The first `count` cases at one p that satisfy `syntax.failure`, of any decidable formula.
std::vector<Assignment> cases_at(const Statement::Syntax& syntax, std::int64_t p, std::size_t count);

}  // namespace metallic::proofs
