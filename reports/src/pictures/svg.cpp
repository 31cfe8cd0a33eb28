#include <fmt/format.h>

#include "escape.hpp"
#include "pictures/drawing.hpp"

namespace metallic::reports {
namespace {

std::string svg_point(Point point) { return fmt::format("{:.1f} {:.1f}", point.x, point.y); }

std::string svg_paint(const Paint& paint) {
  std::string text = fmt::format(R"(fill="{}")", paint.fill.empty() ? "none" : "#" + paint.fill);
  if (!paint.stroke.empty())
    text += fmt::format(R"( stroke="#{}" stroke-width="{}")", paint.stroke, paint.width);
  return paint.dashed ? text + R"( stroke-dasharray="5 3")" : text;
}

std::string svg_element(const Curves& curves) {
  std::string path;
  for (const Outline& outline : curves.outlines) {
    path += "M" + svg_point(outline.start);
    for (const Segment& segment : outline.segments) {
      const auto& controls = segment.controls;
      path += controls ? "C" + svg_point(controls->first) + " " + svg_point(controls->second) + " " : "L";
      path += svg_point(segment.to);
    }
    if (outline.closed) path += 'Z';
  }
  return fmt::format(R"(<path {} d="{}"/>)", svg_paint(curves.paint), path);
}

std::string svg_element(const Box& box) {
  return fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" rx="6" {}/>)",
                     box.centre.x - box.width / 2, box.centre.y - box.height / 2, box.width, box.height,
                     svg_paint(box.paint));
}

std::string svg_element(const Circle& circle) {
  return fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}" {}/>)", circle.centre.x, circle.centre.y,
                     circle.radius, svg_paint(circle.paint));
}

std::string svg_element(const Label& label) {
  constexpr double kBaselineDrop = 0.35;
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" font-size="{:.1f}" fill="#{}"{}>{}</text>)", label.at.x,
                     label.at.y + kBaselineDrop * label.size, label.size, label.colour,
                     label.centred ? "" : R"( text-anchor="start")", escape_xml(label.text));
}

}  // namespace

std::string to_svg(const Drawing& drawing) {
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" )"
      R"(role="img" font-family="Helvetica, Arial, sans-serif" text-anchor="middle" stroke-linejoin="round">)"
      "\n<title>{2}</title>\n"
      R"(<rect width="100%" height="100%" rx="8" fill="#{3}"/>)"
      "\n",
      drawing.width, drawing.height, escape_xml(drawing.title), kPaper);
  for (const auto& shape : drawing.shapes)
    svg += std::visit([](const auto& kind) { return svg_element(kind); }, shape) + '\n';
  return svg + "</svg>\n";
}

}  // namespace metallic::reports
