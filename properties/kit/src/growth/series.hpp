#pragma once

#include <optional>
#include <vector>

#include "growth/timer.hpp"
#include "growth/verdict.hpp"

namespace metallic::kit {

/// The times of one family at doubling lengths.
class Series {
 public:
  /// Doubles the length until the requests are slow or long enough, and then repeats the longest ones: the
  /// more often, the less clearly they keep to the bound.
  Series(Timer& timer, const Family& family, GrowthBound bound);

  const Family& family() const { return *family_; }
  const std::optional<Obstacle>& obstacle() const { return obstacle_; }
  bool has_exponent() const { return points_.size() >= kFittedLengths; }

  /// By the clock that suits the candidate.
  std::vector<Rounds> rounds() const;
  /// Whether the candidate's own processor time is most of its time, and so can stand for it.
  bool is_busy() const;
  /// Never `within` if the lengths stayed too short to tell.
  Speed speed() const;

 private:
  struct Point {
    std::int64_t length;
    std::size_t count;
    std::vector<Sample> samples;
  };

  void climb(Timer& timer);
  void repeat(Timer& timer);

  const Family* family_;
  GrowthBound bound_;
  std::vector<Point> points_;
  std::optional<Obstacle> obstacle_;
  /// The length has had its chance to outweigh the fixed cost of a request.
  bool is_long_enough_ = false;
};

}  // namespace metallic::kit
