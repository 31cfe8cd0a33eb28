#pragma once

#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

// A picture apart from its format. Lengths are in pixels, y grows downwards, and colours are `rrggbb`.
namespace metallic::reports {

struct Point {
  double x = 0;
  double y = 0;
};

/// An empty colour is not painted.
struct Paint {
  std::string fill{};
  std::string stroke{};
  double width = 1;
  bool dashed = false;
};

struct Segment {
  Point to;
  /// The control points of a cubic curve; none for a straight line.
  std::optional<std::pair<Point, Point>> controls{};
};

struct Outline {
  Point start;
  std::vector<Segment> segments{};
  bool closed = false;
};

struct Curves {
  std::vector<Outline> outlines;
  Paint paint;
};

/// With rounded corners.
struct Box {
  Point centre;
  double width;
  double height;
  Paint paint;
};

struct Circle {
  Point centre;
  double radius;
  Paint paint;
};

inline constexpr const char* kInk = "1f2933";
inline constexpr const char* kFaintInk = "6b7580";
inline constexpr const char* kPaper = "ffffff";
/// What a picture is about, what a claim says of it, and what is true. They differ in more than hue.
inline constexpr const char* kSubjectColour = "e8a200";
inline constexpr const char* kClaimedColour = "c62828";
inline constexpr const char* kActualColour = "14784a";

struct Label {
  /// The middle of the text, or of its left end.
  Point at;
  std::string text;
  double size;
  std::string colour = kInk;
  bool centred = true;
};

/// Enough room for a code or a few words in any common sans-serif font.
double text_width(const std::string& text, double size);

struct Drawing {
  double width = 0;
  double height = 0;
  /// For those who cannot see it.
  std::string title{};
  /// From the bottom up.
  std::vector<std::variant<Curves, Box, Circle, Label>> shapes{};
};

/// Adds a line of legend at the bottom.
void add_key(Drawing& drawing, const Paint& paint, const std::string& text);

std::string to_svg(const Drawing& drawing);
std::string to_tikz(const Drawing& drawing);

}  // namespace metallic::reports
