#include <fmt/format.h>

#include <algorithm>

#include "escape.hpp"
#include "pictures/drawing.hpp"

namespace metallic::reports {
namespace {

std::string tikz_colour(const std::string& hex) {
  const auto part = [&](std::size_t at) { return std::stoi(hex.substr(at, 2), nullptr, 16); };
  return fmt::format("{{rgb,255:red,{};green,{};blue,{}}}", part(0), part(2), part(4));
}

/// TeX's lengths end near 16,000 points, so shapes are scaled before it sees them.
struct TikzShapes {
  /// Points for a pixel.
  double scale;

  std::string point(Point at) const { return fmt::format("({:.1f},{:.1f})", at.x * scale, at.y * scale); }

  std::string path(const Paint& paint) const {
    std::string options = fmt::format("line width={:.2f}pt", paint.width * scale);
    if (!paint.fill.empty()) options += ",fill=" + tikz_colour(paint.fill);
    if (!paint.stroke.empty()) options += ",draw=" + tikz_colour(paint.stroke);
    return "\\path[" + options + (paint.dashed ? ",densely dashed]" : "]");
  }

  std::string operator()(const Curves& curves) const {
    std::string text = path(curves.paint);
    for (const Outline& outline : curves.outlines) {
      text += "\n" + point(outline.start);
      for (const Segment& segment : outline.segments) {
        const auto& controls = segment.controls;
        text +=
            controls ? "..controls" + point(controls->first) + "and" + point(controls->second) + ".." : "--";
        text += point(segment.to);
      }
      if (outline.closed) text += "--cycle";
    }
    return text;
  }

  std::string operator()(const Box& box) const {
    return fmt::format("{}[rounded corners={:.1f}pt]{}rectangle+{}", path(box.paint), 5 * scale,
                       point({box.centre.x - box.width / 2, box.centre.y - box.height / 2}),
                       point({box.width, box.height}));
  }

  std::string operator()(const Circle& circle) const {
    return fmt::format("{}{}circle[radius={:.1f}pt]", path(circle.paint), point(circle.centre),
                       circle.radius * scale);
  }

  std::string operator()(const Label& label) const {
    return fmt::format("\\node[text={},scale={:.2f}{}]at{}{{{}}}", tikz_colour(label.colour),
                       label.size * scale / 10, label.centred ? "" : ",anchor=west", point(label.at),
                       escape_latex(label.text));
  }
};

}  // namespace

std::string to_tikz(const Drawing& drawing) {
  constexpr double kLineWidth = 440;
  constexpr double kLargestScale = 0.55;
  const TikzShapes shapes{std::min(kLargestScale, kLineWidth / drawing.width)};
  std::string text =
      "\\begin{tikzpicture}[x=1pt,y=-1pt,inner sep=0pt,line join=round,font=\\sffamily\\normalsize]\n";
  for (const auto& shape : drawing.shapes) text += std::visit(shapes, shape) + ";\n";
  return text + "\\end{tikzpicture}\n";
}

}  // namespace metallic::reports
