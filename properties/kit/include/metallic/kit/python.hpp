#pragma once

#include <optional>
#include <string>

#include "metallic/kit/program.hpp"
#include "metallic/kit/request.hpp"

namespace metallic::kit {

/// The functions of a Python file, each named after its operation with `_` for `-`. They run in `python3`, as
/// `add(p, a, b)`, with codes as lists of digits, most significant first.
class PythonFile : public Program {
 public:
  /// Throws `Error` if the file cannot be read.
  PythonFile(const std::string& path, const Operations& operations, Seconds startup);

  /// Those of its operations for which the file has a function. Nothing if it does not load.
  std::optional<Operations> defined(Seconds patience);
  std::vector<std::string> command() const override { return {path_}; }

 private:
  std::string path_;
  Operations operations_;
};

}  // namespace metallic::kit
