#pragma once

#include "automata/automaton.hpp"
#include "metallic/proofs/language.hpp"

// The automata that are not made from others.
namespace metallic::proofs {

/// The code of a literal differs for each q up to its square root.
inline constexpr std::int64_t kLargestLiteralForAllP = 1'000'000;
inline constexpr std::int64_t kLastPOfLargerLiterals = 12;

/// For the step of a scan.
Term parameter(std::size_t index);

/// Throws `std::logic_error` for a step that is not linear or leaves the range of a register.
Automaton automaton_of(const Scan& scan);
/// One track.
Automaton automaton_of(const Pattern& pattern);
/// Low end first.
Indices greedy_digits(std::int64_t q, std::int64_t number);
/// One track, which holds the greedy code of the number.
/// Past `kLargestLiteralForAllP` it is right only up to `kLastPOfLargerLiterals`.
Automaton automaton_of_literal(std::int64_t number);

}  // namespace metallic::proofs
