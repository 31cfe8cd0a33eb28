#include "pictures/drawing.hpp"

#include <algorithm>

namespace metallic::reports {

void add_key(Drawing& drawing, const Paint& paint, const std::string& text) {
  constexpr double kSize = 14;
  constexpr double kLine = 24;
  constexpr double kIndent = 44;
  const double y = drawing.height + kLine / 2 - 2;
  drawing.shapes.emplace_back(Box{{kIndent / 2, y}, 24, kSize, paint});
  drawing.shapes.emplace_back(Label{{kIndent, y}, text, kSize, kInk, false});
  drawing.height += kLine;
  drawing.width =
      std::max(drawing.width, kIndent + 0.9 * kCharacterWidth * kSize * static_cast<double>(text.size()));
}

}  // namespace metallic::reports
