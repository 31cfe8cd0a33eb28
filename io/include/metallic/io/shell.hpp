#pragma once

#include <string>
#include <vector>

namespace metallic::io {

/// A command line that a POSIX shell splits back into exactly these words.
std::string shell_command(const std::vector<std::string>& words);

}  // namespace metallic::io
