#include "growth/verdict.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace metallic::kit {
namespace {

/// By how much an exponent may pass its bound, and from where on it surely does.
constexpr double kSlack = 0.3;
constexpr double kClearExcess = 0.5;

}  // namespace

double Rounds::typical() const {
  std::vector<double> sorted = seconds;
  std::sort(sorted.begin(), sorted.end());
  return sorted[(sorted.size() - 1) / 2];
}

double exponent_of(const std::vector<Rounds>& series) {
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

Speed speed_of(const std::vector<Rounds>& series, Bound bound) {
  const double allowed = bound == Bound::quadratic ? 2 : 1;
  const double exponent = exponent_of(series);
  const auto top = std::span(series).last(kFittedLengths);
  const auto doubling = [&](std::size_t to) { return std::log2(top[to].typical() / top[to - 1].typical()); };
  // A small quadratic term shows at the last doubling first.
  if (exponent <= allowed + kSlack && doubling(top.size() - 1) <= allowed + kClearExcess)
    return Speed::within;
  int steep = 0;
  for (std::size_t to = 1; to < top.size(); ++to) steep += doubling(to) > allowed + kClearExcess ? 1 : 0;
  const double fastest = *std::min_element(top.back().seconds.begin(), top.back().seconds.end());
  const double kindest = std::log2(fastest / top.front().typical()) / static_cast<double>(top.size() - 1);
  return steep > 1 && std::min(exponent, kindest) > allowed + kClearExcess ? Speed::beyond : Speed::unclear;
}

std::string name_of(Bound bound) {
  if (bound == Bound::none) return "";
  return bound == Bound::linear ? "linear" : "quadratic";
}

}  // namespace metallic::kit
