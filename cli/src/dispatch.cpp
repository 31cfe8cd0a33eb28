#include "dispatch.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"
#include "version.hpp"

namespace metallic::cli {
namespace {

constexpr const char* kAbout =
    "Checks the claims of arXiv:1907.04677 on generalized Fibonacci trees and the tilings {p,4} and {p+2,3}.";

constexpr const char* kFooter = R"(Examples:
  metallic check                          audit the whole paper
  metallic explain equation-9             one claim, its counterexample and its repair
  metallic eval add 7 4.0.4 1.3           ask the reference library
  metallic fuzz add -- python3 adder.py   test your own adder
  metallic prove 'forall n: n >= 1 -> father(append0(n)) = n'

Exit status: 0 as expected, 1 a regression, a false statement or a failing candidate,
2 bad usage or input, 3 undecided.)";

std::string last_name(const Option& option) { return option.names.substr(option.names.rfind(',') + 1); }

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
  CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
  subcommand->footer(command.footer);
  if (!command.positional.empty()) {
    subcommand->add_option(command.positional, command.positional_help)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
        ->expected(0, CLI::detail::expected_max_vector_size)
        ->allow_extra_args()
        ->each([&](const std::string& word) { arguments.positional.push_back(word); });
  }
  for (const Option& option : command.options) {
    CLI::Option* declared = option.value.empty() ? subcommand->add_flag(option.names, option.help)
                                                 : subcommand->add_option(option.names, option.help);
    declared->type_name(option.value)->each([&arguments, name = last_name(option)](const std::string& value) {
      arguments.options[name].push_back(value);
    });
    if (option.repeats) declared->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }
}

const Command& command_named(const std::vector<Command>& commands, const std::string& typed) {
  std::vector<std::string> names;
  for (const Command& command : commands) {
    if (command.name == typed) return command;
    names.push_back(command.name);
  }
  throw Error("unknown command " + quote(typed) + "; did you mean " + nearest(typed, names) + "?");
}

}  // namespace

ExitStatus dispatch(const std::vector<Command>& commands, std::vector<std::string> words) {
  if (words.empty()) throw Error("a command is missing: try 'metallic check', or 'metallic --help' for all");
  Arguments arguments;
  const Command* chosen = words[0].starts_with('-') ? nullptr : &command_named(commands, words[0]);
  const auto dashes = std::find(words.begin(), words.end(), "--");
  if (chosen != nullptr && chosen->takes_candidate && dashes != words.end()) {
    arguments.candidate.assign(dashes + 1, words.end());
    words.erase(dashes, words.end());
  }

  CLI::App app(kAbout, "metallic");
  app.footer(kFooter);
  app.set_version_flag("--version", "metallic " + version());
  app.require_subcommand(0, 1);
  for (const Command& command : commands) {
    if (chosen == nullptr || chosen == &command) declare(app, command, arguments);
  }
  std::reverse(words.begin(), words.end());
  try {
    app.parse(words);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text, text);
    io::write_file("-", text.str());
    return ExitStatus::as_expected;
  } catch (const CLI::ParseError& error) {
    throw Error(error.what() + std::string(" (see --help)"));
  }
  if (chosen == nullptr) throw Error("the command must come first (see --help)");
  return chosen->run(arguments);
}

}  // namespace metallic::cli
