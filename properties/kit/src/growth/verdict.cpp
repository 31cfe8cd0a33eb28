#include "growth/verdict.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace metallic::kit {
namespace {

/// By how much an exponent may pass its bound, and from where on it surely does.
constexpr double kSlack = 0.3;
constexpr double kClearExcess = 0.5;

/// Slopes that differ by less than this are taken for the same.
constexpr double kSameSlope = 0.15;
/// Caches and the allocator together make a digit up to so many times as dear.
constexpr double kCacheFactor = 3;

double allowed_by(GrowthBound bound) { return bound == GrowthBound::quadratic ? 2 : 1; }

/// From each of the last `count` lengths to the next.
std::vector<double> last_slopes(const std::vector<Rounds>& series, std::size_t count) {
  std::vector<double> slopes;
  for (std::size_t to = series.size() - count + 1; to < series.size(); ++to)
    slopes.push_back(std::log2(series[to].typical() / series[to - 1].typical()));
  return slopes;
}

double median_of(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

/// How the last doublings compare with as many before them.
enum class Rise { lasting, jump, caches };

Rise rise_of(const std::vector<Rounds>& series) {
  if (series.size() < kLengthsAcrossAJump) return Rise::lasting;
  const std::vector<double> slopes = last_slopes(series, kLengthsAcrossAJump);
  const auto recent = slopes.end() - (kFittedLengths - 1);
  const double trend = median_of({slopes.begin(), recent});
  const double excess = std::accumulate(recent, slopes.end(), 0.0) - trend * (kFittedLengths - 1);
  if (trend <= 1 + kSameSlope && excess <= std::log2(kCacheFactor)) return Rise::caches;
  return *std::min_element(recent, slopes.end()) <= trend + kSameSlope ? Rise::jump : Rise::lasting;
}

}  // namespace

double Rounds::typical() const { return median_of(seconds); }

double exponent_of(const std::vector<Rounds>& series) {
  if (rise_of(series) != Rise::lasting) return median_of(last_slopes(series, kLengthsAcrossAJump));
  double covariance = 0;
  double variance = 0;
  // The lengths double, so their logarithms are one apart.
  double x = -static_cast<double>(kFittedLengths - 1) / 2;
  for (const Rounds& point : std::span(series).last(kFittedLengths)) {
    covariance += x * std::log2(point.typical());
    variance += x * x;
    ++x;
  }
  return covariance / variance;
}

bool ends_flat(const std::vector<Rounds>& series, GrowthBound bound) {
  return last_slopes(series, 2)[0] <=
         allowed_by(bound) + (bound == GrowthBound::quadratic ? kSlack : kSameSlope);
}

Speed speed_of(const std::vector<Rounds>& series, GrowthBound bound) {
  const double too_steep = allowed_by(bound) + kClearExcess;
  const double exponent = exponent_of(series);
  const std::vector<double> slopes = last_slopes(series, kFittedLengths);
  const auto steep =
      std::count_if(slopes.begin(), slopes.end(), [&](double slope) { return slope > too_steep; });
  const Rise rise = rise_of(series);
  const bool is_taking_off =
      slopes.back() > too_steep && (rise == Rise::lasting || (rise == Rise::jump && steep > 1));
  if (exponent <= allowed_by(bound) + kSlack && !is_taking_off) return Speed::within;
  const auto top = std::span(series).last(kFittedLengths);
  const double fastest = *std::min_element(top.back().seconds.begin(), top.back().seconds.end());
  const double kindest = std::log2(fastest / top.front().typical()) / static_cast<double>(slopes.size());
  return steep > 1 && std::min(exponent, kindest) > too_steep ? Speed::beyond : Speed::unclear;
}

std::string name_of(GrowthBound bound) {
  if (bound == GrowthBound::none) return "";
  return bound == GrowthBound::linear ? "linear" : "quadratic";
}

}  // namespace metallic::kit
