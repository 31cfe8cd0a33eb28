#pragma once

#include "engine.hpp"
#include "metallic/language/algorithm.hpp"
#include "metallic/meaning/evaluate.hpp"

// Where to look for a fault of an algorithm that needs one p, one digit or one length.
namespace metallic::claims {

/// Tries the values of the model of a condition as arguments, and then other cases at its p.
std::optional<cases::Case> search_near_model(const Claim& claim, const language::Statement& condition,
                                             const meaning::Assignment& model);

/// Tries each large literal of the text as p, as a digit and as a length.
Search search_near_literals(const Claim& claim, const language::Algorithm& algorithm,
                            const cases::PList& p_list, std::uint64_t seed);

}  // namespace metallic::claims
