#pragma once

#include "engine.hpp"
#include "metallic/language/file.hpp"
#include "metallic/meaning/evaluate.hpp"

// Where to look for a fault of a text that needs one p, one digit or one length.
namespace metallic::claims {

/// Tries the values of the model of a condition as arguments, and then other cases at its p.
std::optional<cases::Case> search_near_model(const Claim& claim, const language::Statement& condition,
                                             const meaning::Assignment& model);

/// Tries the large literals of the text as p, as values, as digits, as places and as lengths, also together.
Search search_near_literals(const Claim& claim, const language::Declaration& declared,
                            const cases::PList& p_list, std::uint64_t seed);

}  // namespace metallic::claims
