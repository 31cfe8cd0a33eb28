#include "tile_groups.hpp"

#include <algorithm>
#include <mutex>
#include <set>

#include "metallic/cases/choices.hpp"
#include "metallic/cases/numbers.hpp"
#include "metallic/cases/tiles.hpp"
#include "metallic/oracles/descent.hpp"

namespace metallic::cases {
namespace {

enum class Border { none, left_of_sector, right_of_sector, left_of_subtree, right_of_subtree };
enum class Reach { as_given, walk, fork };

bool is_left(Border border) { return border == Border::left_of_sector || border == Border::left_of_subtree; }

/// Goes down by the ranks, or to the last son where there are fewer.
void descend(oracles::Tile& tile, std::int64_t p, const oracles::Path& ranks) {
  if (tile.is_central()) return;
  const oracles::Descent tree(p, oracles::Colour::white);
  for (const std::int64_t rank : ranks)
    tile.path.push_back(std::min(rank, son_count(p, tree.colour_at(tile.path))));
}

/// Keeps the level. The subtree is that of the ancestor at the level `kept`, as far as there is one.
void put_on_border(oracles::Tile& tile, Border border, std::int64_t kept, const oracles::Tiling& tiling) {
  const std::size_t level = tile.path.size();
  const bool of_sector = border == Border::left_of_sector || border == Border::right_of_sector;
  tile.path.resize(of_sector ? 0 : static_cast<std::size_t>(kept) % (level + 1));
  descend(tile, tiling.p(), oracles::Path(level - tile.path.size(), is_left(border) ? 1 : tiling.p()));
  if (of_sector && tile.sector % 3 == 0) tile.sector = is_left(border) ? 1 : tiling.side_count();
}

/// One of the three sides nearest to the border.
oracles::Tile across(const oracles::Tile& tile, Border border, const oracles::Tiling& tiling,
                     Choices& choices) {
  const std::int64_t turn = choices.between(0, 2);
  const bool left = border == Border::none ? choices.one_in(2) : is_left(border);
  return tiling.cross(tile, left ? 2 + turn : tiling.side_count() - turn).tile;
}

oracles::Tile wandered(oracles::Tile tile, const oracles::Tiling& tiling, Choices& choices) {
  const std::int64_t last = tiling.side_count();
  for (std::int64_t steps = choices.among({0, 1, 2, 3, 5, 12}); steps > 0; --steps)
    tile = tiling.cross(tile, choices.among({1, 1, 2, 3, 4, last - 1, last, choices.between(1, last)})).tile;
  return tile;
}

}  // namespace

std::string_view lasting_name(const std::string& name) {
  static std::mutex mutex;
  static std::set<std::string> names;
  const std::lock_guard lock(mutex);
  return *names.insert(name).first;
}

void add_tile_variables(Domain& domain, const std::string& prefix, bool is_first) {
  domain.push_back(choice(lasting_name(prefix + "sector"), 0, p_plus(2)));
  domain.push_back(node(lasting_name(prefix + "node")));
  if (!is_first) {
    domain.push_back(steering(one_of(lasting_name(prefix + "reach"), {"as-given", "walk", "fork"})));
    return;
  }
  domain.push_back(steering(one_of(
      "border", {"none", "left-of-sector", "right-of-sector", "left-of-subtree", "right-of-subtree"})));
  domain.push_back(steering(index("kept")));
}

std::optional<std::vector<oracles::Tile>> tile_group(const Case& input,
                                                     const std::vector<std::string>& prefixes) {
  const oracles::Tiling tiling = tiling_of(input);
  const auto border = static_cast<Border>(input.integer("border"));
  std::vector<oracles::Tile> tiles;
  for (const std::string& prefix : prefixes) {
    const Reach reach = tiles.empty() ? Reach::as_given : static_cast<Reach>(input.integer(prefix + "reach"));
    const bool moved = tiles.empty() ? border != Border::none : reach != Reach::as_given;
    oracles::Tile tile{
        input.integer(prefix + "sector"),
        oracles::Descent(input.p, oracles::Colour::white).path_to(number_of(input, prefix + "node"))};
    if (!moved && tile.sector > tiling.side_count()) return {};
    // Long nodes would only repeat the central tile.
    tile.sector =
        std::clamp<std::int64_t>(tile.sector, moved || tile.path.size() > 1 ? 1 : 0, tiling.side_count());
    if (tile.is_central()) tile.path.clear();

    if (moved && tiles.empty()) {
      put_on_border(tile, border, input.integer("kept"), tiling);
    } else if (moved) {
      // The values that the tile no longer needs make its choices.
      SeededChoices choices(static_cast<std::uint64_t>(input.p + tile.sector),
                            spell(input.digits(prefix + "node")));
      oracles::Path ranks = std::move(tile.path);
      tile = wandered(across(tiles.back(), border, tiling, choices), tiling, choices);
      if (reach == Reach::fork) {
        ranks.resize(std::min(ranks.size(), static_cast<std::size_t>(choices.among({1, 3, 8, 40}))));
        descend(tile, input.p, ranks);
        descend(tiles.back(), input.p, {ranks.rbegin(), ranks.rend()});
      }
    }
    tiles.push_back(std::move(tile));
  }
  return tiles;
}

}  // namespace metallic::cases
