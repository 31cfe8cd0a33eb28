#include "metallic/disc.hpp"

#include <cmath>
#include <numbers>

#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "sides.hpp"

namespace metallic {
namespace {

using std::numbers::pi;

DiscMotion turn_by(double angle) { return {std::polar(1.0, angle / 2), 0}; }

double half_corner(Tiling tiling) { return pi / static_cast<double>(tiling); }

std::string_view without_spaces(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

}  // namespace

TilingSymbol parse_tiling_symbol(std::string_view text) {
  std::string_view bare = without_spaces(text);
  if (bare.starts_with('{') && bare.ends_with('}')) bare = bare.substr(1, bare.size() - 2);
  const std::size_t comma = bare.find(',');
  if (comma == std::string_view::npos)
    throw Error(quote(text) + " is not a tiling: write 7,3 or, in quotes, '{7,3}'");
  const std::int64_t sides = parse_integer(without_spaces(bare.substr(0, comma)), "the number of sides");
  const std::int64_t q =
      parse_integer(without_spaces(bare.substr(comma + 1)), "the number of tiles at a vertex");
  const std::int64_t p = q == 3 ? sides - 2 : sides;
  if ((q != 3 && q != 4) || p < System::kSmallestP || p > System::kLargestP) {
    throw Error("the tiling " + quote(text) + " is neither {p,4} nor {p+2,3} for a p from 5 to 10^18; " +
                "the first are {5,4} and {7,3}");
  }
  return {System(p), static_cast<Tiling>(q)};
}

std::string to_string(TilingSymbol symbol) { return symbol_of(symbol.system, symbol.tiling); }

Disc::Disc(System system, Tiling tiling)
    : symbol_{system, tiling},
      half_side_(pi / static_cast<double>(side_count(system, tiling))),
      to_side_(std::acosh(std::cos(half_corner(tiling)) / std::sin(half_side_))),
      step_{std::cosh(to_side_), std::sinh(to_side_)} {}

double Disc::direction(std::int64_t side) const {
  return pi / 2 + 2 * half_side_ * static_cast<double>(side - 1);
}

DiscPoint Disc::corner(std::int64_t side) const {
  const double to_corner = std::acosh(1 / (std::tan(half_side_) * std::tan(half_corner(symbol_.tiling))));
  return std::polar(std::tanh(to_corner / 2), direction(side) - half_side_);
}

DiscMotion Disc::behind(const DiscMotion& copy, std::int64_t side, std::int64_t back) const {
  return copy * turn_by(direction(side)) * step_ * turn_by(pi - direction(back));
}

// A centre z within r crossings has 1 - |z|^2 >= 1 / cosh^2(r to_side), and two centres are at least half
// that far apart. The least that is allowed is some hundred times the rounding error.
void Disc::require_precision(std::size_t radius) const {
  constexpr double kLeastRoom = 0x1p-42;
  const auto largest = static_cast<std::size_t>(std::acosh(1 / std::sqrt(kLeastRoom)) / to_side_);
  if (radius <= largest) return;
  throw Error("at radius " + std::to_string(radius) + " in " + to_string(symbol_) +
              ", doubles cannot tell the centres of tiles apart; the largest radius is " +
              std::to_string(largest));
}

DiscPoint Disc::centre(const Tile& tile) const {
  require_same(symbol_.system, tile.system());
  const auto sides = sides_from_centre(symbol_.tiling, tile);
  require_precision(sides.size());
  DiscMotion copy;
  for (const std::int64_t side : sides) copy = behind(copy, side, 1);
  return copy(0);
}

}  // namespace metallic
