#pragma once

#include <optional>
#include <string>
#include <vector>

#include "growth/families.hpp"
#include "trial.hpp"

namespace metallic::kit {

/// The seconds for one request, by two clocks that both leave out a busy machine.
struct Sample {
  double on_processor;
  /// The time that passed, less the time spent waiting for a processor.
  double elapsed;
};

/// Why a length could not be timed.
struct Obstacle {
  enum class Kind { invalid, declined, broke_down, wrong };

  Kind kind;
  std::string account{};
  /// For `wrong`.
  results::FuzzFailure failure{};
};

/// Times a candidate on the requests of one operation in one setting.
class Timer {
 public:
  Timer(Trial& trial, Candidate& candidate, const cases::Operation& operation, Setting setting,
        const Options& options);

  /// Sends `count` requests of nearly that length, no two alike as far as the length allows. Throws
  /// `Obstacle`.
  Sample sample(const Family& family, std::int64_t length, std::size_t count);
  /// The most digits whose reply is sure to fit a line.
  std::int64_t longest() const;
  /// A request of the family that is short enough to read.
  Request example(const Family& family);

  const Setting& setting() const { return setting_; }

 private:
  /// The library's reply, or nothing where that is not the standard. Throws `Obstacle` for an invalid
  /// request.
  std::optional<std::string> checked(const std::string& request, std::int64_t length) const;

  Trial& trial_;
  Candidate& candidate_;
  const cases::Operation& operation_;
  Setting setting_;
  const Options& options_;
  cases::SeededChoices choices_;
  std::int64_t made_ = 0;
};

inline constexpr std::int64_t kShortestTimed = 16;

}  // namespace metallic::kit
