#pragma once

#include <string>

#include "metallic/cases/case.hpp"

namespace metallic::claims {

/// Prose: the weights from m_0 to m_last.
std::string weights_line(std::int64_t p, std::int64_t last);

/// Prose: a word's value as a sum of digits times weights.
std::string value_line(std::int64_t p, const cases::Digits& word);

}  // namespace metallic::claims
