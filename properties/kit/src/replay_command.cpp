#include "replay_command.hpp"

#include <iomanip>
#include <sstream>

#include "metallic/io/shell.hpp"
#include "metallic/kit/fuzz.hpp"

namespace metallic::kit {
namespace {

constexpr std::size_t kMostSpeltOut = 8;
/// Linux takes no longer argument.
constexpr std::size_t kLongestArgument = 100'000;

std::string decimal_seconds(Seconds time) {
  std::ostringstream text;
  text << std::setprecision(10) << time.count();
  return text.str();
}

}  // namespace

std::string replay_command(const Requests& requests, const std::string& saved, Seconds timeout,
                           const std::vector<std::string>& program) {
  std::vector<std::string> words{"metallic", "replay"};
  const bool spelt_out = requests.size() <= kMostSpeltOut && requests.back().line.size() <= kLongestArgument;
  if (program.empty() || (!spelt_out && saved.empty())) return "";
  if (spelt_out) {
    for (const Request& request : requests) words.insert(words.end(), {"--request", request.line});
  } else {
    words.push_back(saved);
  }
  if (timeout != Options().timeout) words.insert(words.end(), {"--timeout", decimal_seconds(timeout)});
  words.emplace_back("--");
  words.insert(words.end(), program.begin(), program.end());
  return io::shell_command(words);
}

Requests requests_of(const results::FuzzFailure& failure) {
  // A request holds blanks and no quote, so `replay_command` wrote it between two plain quotes.
  constexpr std::string_view kStart = "metallic replay";
  constexpr std::string_view kOption = " --request '";
  const Request failing = parse_request(failure.request);
  Requests requests;
  std::string_view rest = failure.replay;
  rest.remove_prefix(rest.starts_with(kStart) ? kStart.size() : rest.size());
  while (rest.starts_with(kOption)) {
    rest.remove_prefix(kOption.size());
    const std::string_view line = rest.substr(0, rest.find('\''));
    requests.push_back(parse_request(line));
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  }
  return !requests.empty() && requests.back().line == failing.line ? requests : Requests{failing};
}

}  // namespace metallic::kit
