#include "candidate_options.hpp"

#include <algorithm>
#include <charconv>

#include "metallic/error.hpp"
#include "metallic/io/shell.hpp"
#include "metallic/kit/fuzz.hpp"
#include "metallic/text.hpp"
#include "version.hpp"

namespace metallic::cli {

std::optional<kit::Seconds> seconds_of(const Arguments& arguments, const std::string& option) {
  if (!arguments.has(option)) return {};
  const std::string text = arguments.text(option);
  const char* const end = text.data() + text.size();
  double seconds = 0;
  const bool is_decimal = std::from_chars(text.data(), end, seconds, std::chars_format::fixed).ptr == end;
  if (is_decimal && 0.001 <= seconds && seconds <= 1e6) return kit::Seconds(seconds);
  throw Error(option + " must be a number of seconds between 0.001 and 1000000, not " + quote(text));
}

Option timeout_option() {
  return {"--timeout", "S",
          "Seconds for each reply (default: 2); starting may take 5 times that, or 5 s if more"};
}

kit::Seconds timeout_of(const Arguments& arguments) {
  return seconds_of(arguments, "--timeout").value_or(kit::Options().timeout);
}

kit::Program candidate_of(const Arguments& arguments) {
  return {arguments.candidate, 5 * std::max(timeout_of(arguments), kit::Seconds(1))};
}

void complete(results::FuzzRun& run, const std::string& command, const Arguments& arguments) {
  std::vector<std::string> words{"metallic", command};
  words.insert(words.end(), arguments.positional.begin(), arguments.positional.end());
  for (const auto& option : arguments.options) {
    if (option.first == "--output" || option.first == "--format") continue;
    for (const std::string& value : option.second) words.insert(words.end(), {option.first, value});
  }
  words.emplace_back("--");
  words.insert(words.end(), arguments.candidate.begin(), arguments.candidate.end());
  for (results::FuzzFailure& failure : run.failures) {
    if (failure.replay.empty()) failure.replay = io::shell_command(words);
  }
  run.version = version();
}

}  // namespace metallic::cli
