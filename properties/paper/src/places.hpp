#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "metallic/results/check_run.hpp"

namespace metallic::claims {

inline constexpr const char* kStatement = "statement";
inline constexpr const char* kProof = "proof";
inline constexpr const char* kCaption = "caption";
inline constexpr const char* kTextBefore = "text before";
inline constexpr const char* kTextAfter = "text after";

/// The section follows from the line of the paper's LaTeX source.
results::Place place_at(std::int64_t line, const std::string& item, const std::string& part = kStatement);

/// The place of the nearest listed id at or above this one; empty if there is none.
results::Place place_of(std::string_view id);

}  // namespace metallic::claims
