#include "usage.hpp"

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <sstream>

#include "candidate_options.hpp"
#include "messages.hpp"
#include "metallic/error.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"
#include "separators.hpp"

namespace metallic::cli {
namespace {

void check_values(const Option& option, const std::vector<std::string>& values) {
  const std::string name = last_name(option);
  if (option.value.empty()) {
    for (const std::string& value : values) {
      if (value != "true") throw Error(name + " takes no value");
    }
    return;
  }
  if (values.size() > 1 && !option.repeats) throw Error(name + " is given more than once");
  // As from a shell variable that is not set.
  if (values.back().empty() && !has_optional_value(option)) throw Error("the value of " + name + " is empty");
}

void warn_of_thousands(const std::string& name, const std::string& list) {
  if (const auto meant = list_probably_meant(list)) {
    complain("warning: in " + name + " " + quote(list) + ", each comma starts another number; did you mean " +
             name + " " + *meant + "?");
  }
}

void protect_inputs(const std::vector<std::string>& paths, const std::string& output) {
  std::error_code ignored;
  if (output == "-" || !std::filesystem::is_regular_file(output, ignored)) return;
  for (const std::string& path : paths) {
    if (std::filesystem::equivalent(path == "-" ? "/dev/stdin" : path, output, ignored))
      throw Error(output + " is also an input, which -o would replace: write to another file");
  }
}

bool marks_a_file(const std::string& placeholder) {
  return placeholder == "FILE" || placeholder == "RESULT" || placeholder == "OLD";
}

std::vector<std::string> words_of(std::string text, std::string_view separators) {
  std::replace_if(
      text.begin(), text.end(), [&](char c) { return separators.find(c) != std::string_view::npos; }, ' ');
  std::istringstream words(text);
  return {std::istream_iterator<std::string>(words), {}};
}

/// The words of `a, b (why) or c`; none if the text does not start so.
std::vector<std::string> alternatives_in(std::string text) {
  for (std::size_t open = 0; (open = text.find(" (")) != std::string::npos;)
    text.erase(open, std::min(text.find(')', open), text.size()) - open + 1);
  const std::size_t last = text.find(" or ");
  if (last == std::string::npos) return {};
  std::vector<std::string> choices = words_of(text.substr(0, last), ",");
  const std::vector<std::string> rest = words_of(text.substr(last + 4), ",;");
  const auto commas = std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(last), ',');
  if (rest.empty() || std::ssize(choices) > commas + 1) return {};
  choices.push_back(rest.front());
  return choices;
}

}  // namespace

std::vector<std::string> names_of(const Option& option) { return words_of(option.names, ","); }

std::string last_name(const Option& option) { return names_of(option).back(); }

bool has_optional_value(const Option& option) { return option.value.starts_with('['); }

std::vector<std::string> choices_of(const Option& option) {
  if (option.value.find('|') != std::string::npos) return words_of(option.value, "[|]");
  std::vector<std::string> choices;
  std::istringstream clauses(option.help);
  for (std::string clause; std::getline(clauses, clause, ';');) {
    std::vector<std::string> words = alternatives_in(clause);
    if (words.empty()) words = alternatives_in(clause.substr(clause.find(':') + 1));
    choices.insert(choices.end(), words.begin(), words.end());
  }
  return choices;
}

void refuse_word(const Command& command, const std::string& word) {
  if (!word.starts_with('-'))
    throw Error(command.name + " takes no argument " + quote(word) + " (see --help)");
  std::vector<std::string> names{"--help"};
  for (const Option& option : command.options) names.push_back(last_name(option));
  throw Error(command.name + " has no option " + quote(word) +
              did_you_mean(word.substr(0, word.find('=')), names, " (see --help)"));
}

void check_usage(const Command& command, const Arguments& arguments) {
  if (command.positional.empty() && !arguments.positional.empty())
    refuse_word(command, arguments.positional[0]);
  const std::string output = arguments.text("--output");
  for (const Option& option : command.options) {
    const auto given = arguments.options.find(last_name(option));
    if (given == arguments.options.end()) continue;
    check_values(option, given->second);
    if (option.value == "LIST") warn_of_thousands(given->first, given->second.back());
    if (option.value == "COMMAND") protect_inputs(reference_command(given->second.back()), output);
    if (given->first != "--output" && marks_a_file(option.value)) protect_inputs(given->second, output);
  }
  // `check` takes files among its ids.
  std::vector<std::string> files = arguments.positional;
  if (!marks_a_file(command.positional))
    std::erase_if(files, [](const std::string& word) { return !word.ends_with(".metallic"); });
  protect_inputs(files, output);
  protect_inputs(arguments.candidate, output);
}

}  // namespace metallic::cli
