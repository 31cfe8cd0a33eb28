#include "process/start_advice.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "metallic/text.hpp"

namespace metallic::kit {
namespace {

constexpr const char* kCrlfAdvice =
    "ends in CRLF, and the carriage return is read as part of the line; save it with LF";

/// With its line end. Empty for anything but a regular file.
std::string first_line_of(const std::string& path) {
  constexpr std::size_t kLongest = 256;
  if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) return "";
  std::string start(kLongest, '\0');
  std::ifstream(path).read(start.data(), kLongest);
  return start.substr(0, start.find('\n') + 1);
}

bool has_crlf_after_interpreter(const std::string& program) {
  const std::string line = program.find('/') == std::string::npos ? "" : first_line_of(program);
  return line.starts_with("#!") && line.ends_with("\r\n");
}

}  // namespace

std::string why_not_started(const std::string& program, int error) {
  std::string cause = "cannot start " + quote(program) + ": " + std::strerror(error);
  if (error == ENOEXEC && first_line_of(program).starts_with("\xEF\xBB\xBF#!"))
    return cause + "; a byte-order mark stands before its #! line, so save it without one";
  if (error == ENOEXEC) return cause + "; a script needs a #! line, or its interpreter named first";
  if (error == EACCES) return cause + "; make it executable, or name its interpreter first";
  if (error != ENOENT) return cause;
  if (has_crlf_after_interpreter(program)) return cause + "; its #! line " + kCrlfAdvice;
  if (::access(program.c_str(), F_OK) == 0) {
    return cause + (program.find('/') == std::string::npos ? "; for a file in this folder write ./ before it"
                                                           : "; check the interpreter on its #! line");
  }
  if (program.find(' ') == std::string::npos) return cause;
  return cause + "; the command is not passed through a shell, so give each word by itself";
}

std::string advice_on_silence(const std::vector<std::string>& command, const Breakdown& breakdown) {
  if (breakdown.kind != Breakdown::Kind::crash) return "";
  const std::string program = std::filesystem::path(command[0]).filename();
  const bool is_shell_script =
      (program == "sh" || program == "bash" || program == "dash") && command.size() > 1;
  if (has_crlf_after_interpreter(command[0]) ||
      (is_shell_script && first_line_of(command[1]).ends_with("\r\n")))
    return std::string(" The first line of the script ") + kCrlfAdvice + ".";
  if (!breakdown.before_reading || breakdown.account.find("status 0 ") == std::string::npos) return "";
  const auto python =
      std::find_if(command.begin(), command.end(), [](const auto& word) { return word.ends_with(".py"); });
  return " It seems to have no main loop that reads requests from standard input and prints the replies." +
         (python == command.end() ? ""
                                  : " To have its functions called instead, use --python " + *python + ".");
}

}  // namespace metallic::kit
