#include "growth/series.hpp"

#include <algorithm>
#include <span>

namespace metallic::kit {
namespace {

/// Quick requests are timed in batches of about this many seconds.
constexpr double kBatchTime = 0.004;
constexpr double kMostInABatch = 32;
/// The seconds for one request at which doubling stops, if the exponent is clear by then, and if not.
constexpr double kSlowEnough = 0.03;
constexpr double kTooSlow = 0.5;
/// The longest request should take this many times as long as the shortest.
constexpr double kLeastSpan = 20;
constexpr std::int64_t kLongEnoughToDecline = 4096;
constexpr int kFewestRounds = 3;
constexpr int kRoundsToBlame = 5;
constexpr int kMostRounds = 11;

}  // namespace

Series::Series(Timer& timer, const Family& family, GrowthBound bound) : family_(&family), bound_(bound) {
  try {
    climb(timer);
  } catch (Obstacle& obstacle) {
    obstacle_ = std::move(obstacle);
    is_long_enough_ = obstacle_->kind == Obstacle::Kind::declined && !points_.empty() &&
                      points_.back().length >= kLongEnoughToDecline;
  }
  try {
    if (has_exponent() && (!obstacle_ || obstacle_->kind != Obstacle::Kind::wrong)) repeat(timer);
  } catch (Obstacle& obstacle) {
    obstacle_ = std::move(obstacle);
    is_long_enough_ = false;
  }
}

void Series::climb(Timer& timer) {
  // The first request also pays for a start or a compilation.
  double last = timer.sample(*family_, kShortestTimed, 1).elapsed;
  double quickest = last;
  for (std::int64_t length = kShortestTimed; length <= timer.longest(); length *= 2) {
    const auto count = static_cast<std::size_t>(std::clamp(kBatchTime / (2 * last), 1.0, kMostInABatch));
    const Sample sample = timer.sample(*family_, length, count);
    points_.push_back({length, count, {sample}});
    last = sample.elapsed;
    quickest = std::min(quickest, last);
    is_long_enough_ = last > kLeastSpan * quickest || length == timer.longest();
    if (!has_exponent()) continue;
    if (last > quickest + kTooSlow) return;
    if (last < kSlowEnough || !is_long_enough_) continue;
    const Speed speed = speed_of(rounds(), bound_);
    if (speed == Speed::beyond || (speed == Speed::within && ends_flat(rounds(), bound_))) return;
  }
}

void Series::repeat(Timer& timer) {
  double spent = 0;
  for (int round = 2; round <= kMostRounds; ++round) {
    // A family that was cut short left the candidate to start afresh.
    if (round == 2 && obstacle_) timer.sample(*family_, kShortestTimed, 1);
    for (Point& point : std::span(points_).last(std::min(points_.size(), kLengthsAcrossAJump)))
      spent += point.samples.emplace_back(timer.sample(*family_, point.length, point.count)).elapsed;
    const Speed now = speed_of(rounds(), bound_);
    const bool is_dear = spent > kTooSlow;
    const int wanted = now == Speed::within || is_dear || bound_ == GrowthBound::none ? kFewestRounds
                       : now == Speed::beyond                                         ? kRoundsToBlame
                                                                                      : kMostRounds;
    if (round >= wanted) return;
  }
}

bool Series::is_busy() const {
  constexpr double kLeastShare = 0.4;
  const auto& samples = points_.back().samples;
  return std::any_of(samples.begin(), samples.end(), [](const Sample& sample) {
    return sample.on_processor >= kLeastShare * sample.elapsed;
  });
}

std::vector<Rounds> Series::rounds() const {
  std::vector<Rounds> all;
  for (const Point& point : points_) {
    Rounds& made = all.emplace_back(Rounds{point.length, {}});
    for (const Sample& sample : point.samples)
      made.seconds.push_back(is_busy() ? sample.on_processor : sample.elapsed);
  }
  return all;
}

Speed Series::speed() const {
  if (!has_exponent() || points_.back().samples.size() < kFewestRounds) return Speed::unclear;
  const Speed found = speed_of(rounds(), bound_);
  return found == Speed::within && !is_long_enough_ ? Speed::unclear : found;
}

}  // namespace metallic::kit
