#include "fuzz/growth_plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "strings.hpp"

namespace metallic::reports {
namespace {

constexpr double kPlotLeft = 64;
constexpr double kPlotRight = 560;
constexpr double kPlotTop = 16;
constexpr double kPlotBottom = 316;
constexpr double kTickSize = 12;
constexpr const char* kGridColour = "e2e5e9";
constexpr std::array kFamilyColours{"2563a8", "14784a", "e8a200", "82208a", "0e8f9c", "8a5a2b", "6b7580"};

/// A saved result may hold anything.
bool is_plottable(const results::Timing& timing) {
  return timing.digits > 0 && timing.seconds >= 1e-12 && timing.seconds <= 1e6;
}

/// Doublings of length across, and powers of ten of seconds up.
struct Axes {
  double first = 64;
  double last = 0;
  double lowest = 6;
  double highest = -12;

  void include(const results::Timing& timing) {
    first = std::min(first, std::floor(std::log2(timing.digits)));
    last = std::max(last, std::ceil(std::log2(timing.digits)));
    lowest = std::min(lowest, std::floor(std::log10(timing.seconds)));
    highest = std::max(highest, std::floor(std::log10(timing.seconds)) + 1);
  }
  Point at(double doublings, double decades) const {
    return {std::lerp(kPlotLeft, kPlotRight, (doublings - first) / (last - first)),
            std::lerp(kPlotBottom, kPlotTop, (decades - lowest) / (highest - lowest))};
  }
  Point at(const results::Timing& timing) const {
    return at(std::log2(timing.digits), std::log10(timing.seconds));
  }
};

Curves straight_line(Point from, Point to, Paint paint) { return {{{from, {{to}}}}, std::move(paint)}; }

std::string decade_name(int decade) {
  constexpr std::array kUnits{"ps", "ns", "us", "ms", "s"};
  const int unit = std::min((decade + 12) / 3, 4);
  return fmt::format("{:.0f} {}", std::pow(10, decade + 12 - 3 * unit),
                     kUnits.at(static_cast<std::size_t>(unit)));
}

void draw_axes(Drawing& drawing, const Axes& axes) {
  for (auto decade = static_cast<int>(axes.lowest); decade <= axes.highest; ++decade) {
    const Point left = axes.at(axes.first, decade);
    drawing.shapes.emplace_back(straight_line(left, {kPlotRight, left.y}, {"", kGridColour}));
    drawing.shapes.emplace_back(Label{{kPlotLeft / 2, left.y}, decade_name(decade), kTickSize, kFaintInk});
  }
  for (auto doublings = static_cast<int>(axes.first); doublings <= axes.last; doublings += 2) {
    const Point foot = axes.at(doublings, axes.lowest);
    drawing.shapes.emplace_back(straight_line(foot, {foot.x, kPlotTop}, {"", kGridColour}));
    drawing.shapes.emplace_back(
        Label{{foot.x, foot.y + 16}, fmt::format("{:.0f}", std::exp2(doublings)), kTickSize, kFaintInk});
  }
  drawing.shapes.emplace_back(
      Label{{(kPlotLeft + kPlotRight) / 2, kPlotBottom + 36}, "digits", kTickSize, kFaintInk});
}

/// Back from the longest request of the worst family, as steep as the bound allows.
void draw_bound(Drawing& drawing, const Axes& axes, const results::Timing& end, const std::string& bound) {
  const double decades_a_doubling = (bound == "quadratic" ? 2 : 1) * std::log10(2);
  const double doublings = std::log2(end.digits);
  const double decades = std::log10(end.seconds);
  const double back = std::min(doublings - axes.first, (decades - axes.lowest) / decades_a_doubling);
  const Paint paint{"", kInk, 1.5, true};
  drawing.shapes.emplace_back(
      straight_line(axes.at(end), axes.at(doublings - back, decades - back * decades_a_doubling), paint));
  add_key(drawing, paint, bound == "quadratic" ? "the slope of quadratic time" : "the slope of linear time");
}

}  // namespace

std::optional<Drawing> growth_plot(const results::Growth& growth) {
  Axes axes;
  for (const results::FamilyGrowth& family : growth.families) {
    if (family.timings.empty() || !std::all_of(family.timings.begin(), family.timings.end(), is_plottable))
      return {};
    for (const results::Timing& timing : family.timings) axes.include(timing);
  }
  if (axes.last <= axes.first) return {};
  Drawing drawing{kPlotRight + 32, kPlotBottom + 52,
                  "The time of one request of " + shown(growth.op) + " against its length"};
  draw_axes(drawing, axes);
  const results::Timing* worst_end = nullptr;
  std::size_t colours_used = 0;
  for (const results::FamilyGrowth& family : growth.families) {
    const bool is_worst = family.family == growth.family;
    const std::string colour =
        is_worst ? kClaimedColour : kFamilyColours.at(colours_used++ % kFamilyColours.size());
    Outline line{axes.at(family.timings[0])};
    for (const results::Timing& timing : family.timings) {
      line.segments.push_back({axes.at(timing)});
      if (is_worst) drawing.shapes.emplace_back(Circle{axes.at(timing), 3.5, {colour}});
    }
    drawing.shapes.emplace_back(Curves{{line}, {"", colour, is_worst ? 2.5 : 1.2}});
    add_key(drawing, {colour},
            fmt::format("{}: exponent {:.2f}{}", shown(family.family, 40), family.exponent,
                        is_worst ? ", the worst" : ""));
    if (is_worst) worst_end = &family.timings.back();
  }
  if (worst_end != nullptr) draw_bound(drawing, axes, *worst_end, growth.bound);
  return drawing;
}

}  // namespace metallic::reports
