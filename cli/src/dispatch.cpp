#include "dispatch.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "manual.hpp"
#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"
#include "usage.hpp"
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

/// CLI11 reads `[a,b]` as a list and `++` as the end of a command, and it drops an empty word. Such words get
/// past it behind a byte that no argument can hold.
constexpr char kShield = '\0';

std::string shielded(const std::string& word) {
  return word.empty() || word.starts_with('[') || word == "++" ? kShield + word : word;
}

std::string unshielded(const std::string& word) { return word.substr(word.starts_with(kShield) ? 1 : 0); }

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
  CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
  subcommand->footer(command.footer)->allow_extras();
  if (!command.positional.empty()) {
    subcommand->add_option(command.positional, command.positional_help)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
        ->expected(0, CLI::detail::expected_max_vector_size)
        ->allow_extra_args()
        ->each([&](const std::string& word) { arguments.positional.push_back(unshielded(word)); });
  }
  for (const Option& option : command.options) {
    CLI::Option* declared = option.value.empty() ? subcommand->add_flag(option.names, option.help)
                                                 : subcommand->add_option(option.names, option.help);
    declared->type_name(option.value)->each([&arguments, name = last_name(option)](const std::string& value) {
      arguments.options[name].push_back(unshielded(value));
    });
    declared->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }
}

const Command& command_named(const std::vector<Command>& commands, const std::string& typed) {
  std::vector<std::string> names;
  for (const Command& command : commands) {
    if (command.name == typed) return command;
    names.push_back(command.name);
  }
  throw Error("unknown command " + quote(typed) + did_you_mean(typed, names, " (see --help)"));
}

/// An option whose value is left out gets an empty one, so that it does not take the next word.
void fill_optional_values(const Command& command, std::vector<std::string>& words) {
  for (const Option& option : command.options) {
    if (!has_optional_value(option)) continue;
    const std::vector<std::string> choices = choices_of(option);
    for (auto word = words.begin();
         (word = std::find(word, words.end(), last_name(option))) != words.end();) {
      if (++word == words.end() || std::count(choices.begin(), choices.end(), *word) == 0)
        word = words.insert(word, "");
    }
  }
}

/// False if the words ask for the help or the version, which is then written.
bool parse(CLI::App& app, std::vector<std::string> words) {
  std::transform(words.begin(), words.end(), words.begin(), shielded);
  std::reverse(words.begin(), words.end());
  try {
    app.parse(words);
    return true;
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text, text);
    io::write_file("-", text.str());
    return false;
  } catch (const CLI::ParseError& error) {
    throw Error(error.what() + std::string(" (see --help)"));
  }
}

}  // namespace

ExitStatus dispatch(const std::vector<Command>& commands, std::vector<std::string> words) {
  if (words.empty()) throw Error("a command is missing: try 'metallic check', or 'metallic --help' for all");
  if (words[0] == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  const Command* chosen = words[0].starts_with('-') ? nullptr : &command_named(commands, words[0]);
  const auto dashes = std::find(words.begin(), words.end(), "--");
  const std::vector<std::string> after_dashes(dashes == words.end() ? dashes : dashes + 1, words.end());
  words.erase(dashes, words.end());
  if (chosen != nullptr) fill_optional_values(*chosen, words);

  Arguments arguments;
  CLI::App app(kAbout, "metallic");
  app.footer(kFooter)->allow_extras();
  app.set_version_flag("--version", "metallic " + version());
  const CLI::Option* manual =
      app.add_flag("--man-page")->description("Print the manual page in roff and exit");
  const CLI::Option* completion =
      app.add_flag("--bash-completion")->description("Print the completion for bash and exit");
  app.require_subcommand(0, 1);
  for (const Command& command : commands) {
    if (chosen == nullptr || chosen == &command) declare(app, command, arguments);
  }
  if (!parse(app, words)) return ExitStatus::as_expected;
  if (*manual || *completion) {
    io::write_file("-", *manual ? manual_page(commands, kAbout, kFooter) : bash_completion(commands));
    return ExitStatus::as_expected;
  }
  if (chosen == nullptr) throw Error("the command must come first (see --help)");
  if (const auto extra = app.remaining(true); !extra.empty()) refuse_word(*chosen, unshielded(extra.front()));
  auto& rest = chosen->takes_candidate ? arguments.candidate : arguments.positional;
  rest.insert(rest.end(), after_dashes.begin(), after_dashes.end());
  check_usage(*chosen, arguments);
  return chosen->run(arguments);
}

}  // namespace metallic::cli
