#pragma once

#include <string>

#include "metallic/results/check_run.hpp"

// Where things stand in the paper, as plain text.
namespace metallic::reports {

bool is_known(const results::Place& place);

/// With its first letter in upper case.
std::string capitalised(std::string text);

/// Such as `Lemma 5` for a claim of `lemma-5`. Prose that the paper does not number goes by its section.
std::string source_title(const results::ClaimInfo& claim);

/// Such as `Lemma 5` or `Proof of Lemma 5`; the source's title if the place is not known.
std::string place_title(const results::ClaimInfo& claim);

/// Such as `Section 3.2, proof of Lemma 5`; empty if the place is not known.
std::string place_phrase(const results::Place& place);
/// The same, followed by the line of the paper's source.
std::string full_place_phrase(const results::Place& place);
/// `place_phrase`, or the source's title if the place is not known.
std::string place_phrase(const results::ClaimInfo& claim);

}  // namespace metallic::reports
