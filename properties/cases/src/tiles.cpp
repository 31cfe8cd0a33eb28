#include "metallic/cases/tiles.hpp"

#include "metallic/cases/numbers.hpp"
#include "metallic/oracles/descent.hpp"

namespace metallic::cases {
namespace {

using oracles::Colour;

enum class Where { as_given, left_border, right_border, from_last };

/// A tile and a side as the variables give them. In the white tree the strip is 0.
struct Drawn {
  oracles::StripTile tile;
  std::int64_t side;
};

/// Keeps the level, and turns to one of the three sides nearest to the border.
void move_to_border(Drawn& drawn, Where border, std::int64_t p, Colour root, std::int64_t sides) {
  oracles::StripTile& tile = drawn.tile;
  const bool between_last_and_first = tile.sector % 3 == 0 || tile.sector > sides;
  if (border == Where::left_border) {
    tile.path.assign(tile.path.size(), 1);
    drawn.side = 2 + drawn.side % 3;
    if (between_last_and_first) tile = {1, 0, tile.path};
    return;
  }
  tile.path.assign(tile.path.size(), son_count(p, Colour::white));
  if (!tile.path.empty()) tile.path.front() = son_count(p, root);
  drawn.side = sides - drawn.side % 3;
  if (!between_last_and_first) return;
  tile.sector = sides;
  // A strip touches the right border of its sector with its root only.
  if (root == Colour::black) tile.path.clear();
}

}  // namespace

std::string spell_tile(std::int64_t p, const oracles::Tile& tile) {
  if (tile.is_central()) return "0";
  return std::to_string(tile.sector) + ":" +
         spell_code(p, oracles::Descent(p, Colour::white).node_at(tile.path));
}

std::string spell_strip_tile(std::int64_t p, const oracles::StripTile& tile) {
  if (tile.sector == 0) return "0";
  return std::to_string(tile.sector) + ":" + std::to_string(tile.strip) + ":" +
         spell_code(p, oracles::Descent(p, Colour::black).node_at(tile.path));
}

Variable tiling_variable() { return one_of("q", {"4", "3"}); }

oracles::Tiling tiling_of(const Case& input) { return {input.p, input.integer("q") == 0 ? 4 : 3}; }

Domain tile_domain(TileParts parts) {
  Domain domain;
  if (parts.side) domain.push_back(tiling_variable());
  domain.push_back(choice("sector", 0, p_plus(2)));
  if (parts.strip) domain.push_back(index("strip"));
  domain.push_back(node("node"));
  if (parts.side) domain.push_back(choice("side", 1, p_plus(2)));
  domain.push_back(one_of("where", {"as-given", "left-border", "right-border", "from-last"}));
  return domain;
}

std::optional<TileCase> tile_case(const Case& input, TileParts parts) {
  const std::int64_t sides = parts.side ? tiling_of(input).side_count() : input.p + 2;
  const auto where = static_cast<Where>(input.integer("where"));
  const Colour root = parts.strip ? Colour::black : Colour::white;
  Drawn drawn{{input.integer("sector"), parts.strip ? input.integer("strip") : 0},
              parts.side ? input.integer("side") : 1};
  const bool on_border = where == Where::left_border || where == Where::right_border;
  if (!on_border && (drawn.tile.sector > sides || drawn.side > sides)) return {};
  if (where == Where::from_last) {
    drawn.side = sides + 1 - drawn.side;
    if (drawn.tile.sector > 0) drawn.tile.sector = sides + 1 - drawn.tile.sector;
  }
  // Long nodes would only repeat the central tile.
  if (drawn.tile.sector == 0 && !on_border && input.digits("node").size() > 2) return {};

  drawn.tile.path = oracles::Descent(input.p, root).path_to(number_of(input, "node"));
  if (on_border) move_to_border(drawn, where, input.p, root, sides);
  return TileCase{drawn.tile.sector == 0 ? oracles::Tile{} : from_strip(input.p, drawn.tile),
                  parts.side ? drawn.side : 0};
}

}  // namespace metallic::cases
