#include "pictures/drawing.hpp"

#include <algorithm>

namespace metallic::reports {

double text_width(const std::string& text, double size) {
  constexpr double kDigitWidth = 0.63;
  const auto narrow =
      std::count_if(text.begin(), text.end(), [](char c) { return c == '.' || c == ':' || c == ' '; });
  return kDigitWidth * size * (static_cast<double>(text.size()) - static_cast<double>(narrow) / 2);
}

void add_key(Drawing& drawing, const Paint& paint, const std::string& text) {
  constexpr double kSize = 14;
  constexpr double kLine = 24;
  constexpr double kIndent = 44;
  const double y = drawing.height + kLine / 2 - 2;
  drawing.shapes.emplace_back(Box{{kIndent / 2, y}, 24, kSize, paint});
  drawing.shapes.emplace_back(Label{{kIndent, y}, text, kSize, kInk, false});
  drawing.height += kLine;
  drawing.width = std::max(drawing.width, kIndent + text_width(text, kSize));
}

}  // namespace metallic::reports
