#pragma once

#include <string>

namespace metallic::cli {

/// Writes `metallic: CAUSE` to standard error as one line of printable text, whatever file names it holds.
void complain(const std::string& cause);

}  // namespace metallic::cli
