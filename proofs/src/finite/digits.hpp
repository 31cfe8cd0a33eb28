#pragma once

#include "finite/machine.hpp"
#include "metallic/proofs/language.hpp"

// Machines that look at digits, whatever they are worth. Their arguments may be one and the same track.
namespace metallic::proofs::finite {

/// The same, but 0 wherever a track that is not `is_word` holds the forbidden pattern. Not minimised.
Machine only_codes(const Machine& machine, const std::vector<bool>& is_word);

Machine last_digit(std::size_t q, Track track);
Machine same_digits(std::size_t q, Track a, Track b);
/// Gives the last digit of `longer` if `shorter` holds the others, and else -1.
Machine dropped_digit(std::size_t q, Track longer, Track shorter);

/// `parameters` has a value for each that the pattern names, by the number of its variable.
Machine matching(std::size_t q, const Pattern& pattern, const std::vector<std::int64_t>& parameters,
                 Track track);
Machine scanning(std::size_t q, const Scan& scan, const Tracks& arguments);

}  // namespace metallic::proofs::finite
