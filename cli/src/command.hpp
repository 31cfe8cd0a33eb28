#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "metallic/results/run.hpp"

// Commands describe themselves with these types, so that only one file pays for including CLI11.
namespace metallic::cli {

using results::ExitStatus;

struct Option {
  /// Such as `--seed`, or `-o,--output`. `Arguments` knows it by its last name.
  std::string names;
  /// Such as `N`; empty for a flag; `[a|b]` if it may be left out, and is then empty. `FILE`, `RESULT` and
  /// `OLD`, here and for positional arguments, mark a file that -o may not replace.
  std::string value;
  std::string help;
  bool repeats = false;
};

/// A parsed command line. Values stay text until a strict parser reads them.
struct Arguments {
  std::vector<std::string> positional;
  std::map<std::string, std::vector<std::string>> options;
  /// The words after `--`, for a command that takes a candidate.
  std::vector<std::string> candidate;

  bool has(const std::string& option) const { return options.contains(option); }
  std::string text(const std::string& option, const std::string& fallback = "") const;
  /// Throws `Error` if the option is missing.
  std::string required(const std::string& option) const;
  /// Throws `Error` unless the value is decimal and in `low..high`.
  std::int64_t integer(const std::string& option, std::int64_t fallback, std::int64_t low,
                       std::int64_t high) const;
};

struct Command {
  std::string name;
  std::string summary;
  /// The positional arguments for the help, such as `ID`; empty if there are none.
  std::string positional{};
  std::string positional_help{};
  /// The words that the shell offers for them.
  std::vector<std::string> positional_choices{};
  std::vector<Option> options{};
  bool takes_candidate = false;
  /// Shown at the end of the help: examples and limits.
  std::string footer{};
  /// An `Error` that escapes is bad input; any other exception is a fault of the harness.
  std::function<ExitStatus(const Arguments&)> run{};
};

Command check_command();
Command list_command();
Command explain_command();
Command eval_command();
Command prove_command();
Command solve_command();
Command certify_command();
Command fuzz_command();
Command report_command();
Command replay_command();
Command draw_command();
Command tiling_command();

}  // namespace metallic::cli
