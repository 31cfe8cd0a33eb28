#pragma once

#include "metallic/proofs/language.hpp"

// Values of the inputs that satisfy `syntax.failure`, a formula without p. They come by their sum, then by
// each value in turn, so the answer is the same whichever engine gives it. All of this needs a `Budget` and
// throws `LimitHit`.
namespace metallic::proofs {

using Numbers = std::vector<Number>;

/// For a formula that `is_arithmetic`. Z3 and automata in base 2 take turns: Z3 is at home with large
/// factors and literals, and the automata with the quantifiers of a coin problem.
std::vector<Numbers> smallest_numbers(const Statement::Syntax& syntax, std::size_t count);

/// For any formula. Z3 takes each symbol of codes or trees for some function of which it knows nothing, so
/// with those it may find values that do not satisfy the formula, but it misses none.
std::vector<Numbers> smallest_by_z3(const Statement::Syntax& syntax, std::size_t count);

}  // namespace metallic::proofs
