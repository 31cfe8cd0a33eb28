#pragma once

#include <vector>

namespace metallic::claims {

struct EmbeddedText {
  const char* name;
  const char* text;
};

/// The files of properties/paper/text.
std::vector<EmbeddedText> embedded_texts();

}  // namespace metallic::claims
