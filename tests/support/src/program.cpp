#include "support/program.hpp"

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "metallic/io/shell.hpp"

namespace metallic::testing {

Scratch::Scratch() : folder_(std::filesystem::temp_directory_path() / "metallic-test-XXXXXX") {
  if (::mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make " + folder_);
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, const std::string& bytes) const {
  std::ofstream(path(name), std::ios::binary) << bytes;
  return path(name);
}

std::string Scratch::read(const std::string& name) const {
  std::ostringstream bytes;
  bytes << std::ifstream(path(name), std::ios::binary).rdbuf();
  return bytes.str();
}

std::string program_path() { return METALLIC_PROGRAM; }

std::string source_path(const std::string& relative) { return METALLIC_SOURCE_DIR "/" + relative; }

Finished run_shell(const std::string& line, const std::string& input) {
  const Scratch scratch;
  const auto quoted = [](const std::string& word) { return io::shell_command({word}); };
  const std::string script = "PATH=" + quoted(std::filesystem::path(program_path()).parent_path()) +
                             ":$PATH; (" + line + "\n) <" + quoted(scratch.write("in", input)) + " >" +
                             quoted(scratch.path("out")) + " 2>" + quoted(scratch.path("err"));
  const int status = std::system(script.c_str());
  return {WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status), scratch.read("out"),
          scratch.read("err")};
}

Finished run_metallic(const std::vector<std::string>& arguments, const std::string& input) {
  return run_shell("metallic " + io::shell_command(arguments), input);
}

}  // namespace metallic::testing
