#include "growth/timer.hpp"

#include <algorithm>
#include <bit>
#include <boost/algorithm/string/trim.hpp>

#include "metallic/error.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"
#include "process/processes.hpp"
#include "stopwatch.hpp"

namespace metallic::kit {
namespace {

/// The oracles behind `admits` are quadratic. A family that is valid this far is taken to stay so.
constexpr std::int64_t kLongestAdmitted = 512;
constexpr Seconds kLeastPatience{30};
constexpr double kShortestTime = 1e-9;

/// Of two shortest routes only the lengths agree.
bool agrees_with_library(const cases::Operation& operation, const std::string& reply,
                         const std::string& known) {
  if (!operation.judge) return reply == known;
  return std::count(reply.begin(), reply.end(), '.') == std::count(known.begin(), known.end(), '.');
}

std::string last_line_of(std::string text) {
  boost::trim(text);
  return text.substr(text.rfind('\n') + 1);
}

}  // namespace

Timer::Timer(Trial& trial, Candidate& candidate, const cases::Operation& operation, Setting setting,
             const Options& options)
    : trial_(trial),
      candidate_(candidate),
      operation_(operation),
      setting_(std::move(setting)),
      options_(options),
      choices_(options.seed, operation.name) {}

std::int64_t Timer::longest() const {
  constexpr std::size_t kMostBytes = 400'000;
  return static_cast<std::int64_t>(std::bit_floor(kMostBytes / (std::to_string(setting_.p + 2).size() + 1)));
}

Request Timer::example(const Family& family) {
  return {&operation_, {}, long_request(operation_, family, setting_, kShortestTimed, choices_)};
}

std::optional<std::string> Timer::checked(const std::string& request, std::int64_t length) const {
  if (operation_.admits && length <= kLongestAdmitted && !operation_.admits(request))
    throw Obstacle{Obstacle::Kind::invalid};
  if (operation_.expected == nullptr) return {};
  try {
    std::string known = answer(request);
    return options_.reference == nullptr ? std::optional(std::move(known)) : std::nullopt;
  } catch (const Error&) {
    throw Obstacle{Obstacle::Kind::invalid};
  }
}

Sample Timer::sample(const Family& family, std::int64_t length, std::size_t count) {
  const std::string place = "at " + std::to_string(length) + " digits";
  trial_.announce("timing " + operation_.name + " " + place);
  std::vector<std::string> requests;
  std::vector<std::optional<std::string>> known;
  for (std::size_t i = 0; i < count; ++i) {
    // A candidate that remembers its answers gains nothing.
    const std::int64_t shortened = length - made_++ % (length / kShortestTimed);
    known.push_back(checked(
        requests.emplace_back(long_request(operation_, family, setting_, shortened, choices_)), length));
  }

  std::vector<std::string> replies;
  const Usage before = candidate_.usage();
  const Seconds held_up_before = own_waiting();
  const Stopwatch watch;
  const auto broken = candidate_.ask({requests.begin(), requests.end()},
                                     std::max(options_.timeout, kLeastPatience), [&](std::string_view reply) {
                                       replies.emplace_back(reply);
                                       return true;
                                     });
  const Seconds passed = watch.elapsed();
  const Seconds held_up = own_waiting() - held_up_before;
  const auto break_off = [&](const std::string& account) {
    const std::string errors = last_line_of(candidate_.stderr_tail());
    candidate_.restart();
    throw Obstacle{Obstacle::Kind::broke_down,
                   place + ": " + account + (errors.empty() ? "" : " (" + errors.substr(0, 200) + ")")};
  };
  if (broken) break_off(broken->account);
  const Usage after = candidate_.usage();

  for (std::size_t i = 0; i < count; ++i) {
    if (replies[i] == kUnsupported)
      throw Obstacle{Obstacle::Kind::declined, place + ": it declined the request"};
    if (is_refusal(replies[i])) break_off("it replied " + quote(replies[i]));
    if (!known[i] || agrees_with_library(operation_, replies[i], *known[i])) continue;
    candidate_.restart();
    throw Obstacle{
        Obstacle::Kind::wrong,
        place + ": its reply was wrong",
        {operation_.name, results::FailureKind::wrong, requests[i], *known[i], replies[i],
         "While it was timed " + place + ", the reply differed from the library's. It is not shrunk."}};
  }
  const auto each = [&](Seconds time) {
    return std::max(kShortestTime, time.count() / static_cast<double>(count));
  };
  const Seconds working = after.on_processor - before.on_processor;
  const Seconds kept_waiting = std::max(Seconds(), after.kept_waiting - before.kept_waiting) + held_up;
  // The two processes may have waited at the same time.
  return {each(working), each(std::max({passed - kept_waiting, std::min(passed, working), passed / 20}))};
}

}  // namespace metallic::kit
