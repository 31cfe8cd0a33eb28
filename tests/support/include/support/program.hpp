#pragma once

#include <string>
#include <vector>

namespace metallic::testing {

/// A folder of its own for a test, removed with everything in it at the end.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  std::string path(const std::string& name = "") const { return folder_ + "/" + name; }
  /// Returns the file's path.
  std::string write(const std::string& name, const std::string& bytes) const;
  std::string read(const std::string& name) const;

 private:
  std::string folder_;
};

struct Finished {
  /// 128 plus the signal if one ended it.
  int status;
  std::string out;
  std::string err;
};

std::string program_path();
/// A file of the source tree.
std::string source_path(const std::string& relative);

/// Runs a line with /bin/sh, `metallic` being the program under test.
Finished run_shell(const std::string& line, const std::string& input = "");
Finished run_metallic(const std::vector<std::string>& arguments, const std::string& input = "");

inline bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace metallic::testing
