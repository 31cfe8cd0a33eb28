#include "replay_command.hpp"

#include <iomanip>
#include <sstream>

#include "growth/verdict.hpp"
#include "metallic/io/shell.hpp"
#include "metallic/kit/vocabulary.hpp"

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

std::string replay_command(const Requests& requests, const std::string& saved, const Options& options,
                           const std::vector<std::string>& program, bool timed) {
  std::vector<std::string> words{"metallic", "replay"};
  const bool spelt_out = requests.size() <= kMostSpeltOut && requests.back().line.size() <= kLongestArgument;
  if (program.empty() || (!spelt_out && saved.empty())) return "";
  if (spelt_out) {
    for (const Request& request : requests) words.insert(words.end(), {"--request", request.line});
  } else {
    words.push_back(saved);
  }
  if (timed) words.emplace_back("--growth");
  if (timed && options.growth != GrowthBound::none) words.push_back(name_of(options.growth.value()));
  if (options.timeout != Options().timeout)
    words.insert(words.end(), {"--timeout", decimal_seconds(options.timeout)});
  const std::vector<std::string>& rest = options.replay_words.empty() ? program : options.replay_words;
  if (options.replay_words.empty()) words.emplace_back("--");
  words.insert(words.end(), rest.begin(), rest.end());
  return io::shell_command(words);
}

Requests requests_of(const results::FuzzFailure& failure) { return Vocabulary().requests(failure); }

Requests Vocabulary::requests(const results::FuzzFailure& failure) {
  // A request holds blanks and no quote, so `replay_command` wrote it between two plain quotes.
  constexpr std::string_view kStart = "metallic replay";
  constexpr std::string_view kOption = " --request '";
  Requests all;
  std::string_view rest = failure.replay;
  rest.remove_prefix(rest.starts_with(kStart) ? kStart.size() : rest.size());
  while (rest.starts_with(kOption)) {
    rest.remove_prefix(kOption.size());
    const std::string_view line = rest.substr(0, rest.find('\''));
    all.push_back(request(line));
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  }
  // What failed while it was timed may be too long to read. Timing a short request of its kind gets there.
  if (!all.empty() && rest.starts_with(" --growth")) return all;
  const Request failing = request(failure.request);
  return !all.empty() && all.back().line == failing.line ? all : Requests{failing};
}

}  // namespace metallic::kit
