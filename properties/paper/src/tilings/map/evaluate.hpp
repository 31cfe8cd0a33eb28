#pragma once

#include <optional>
#include <string>

#include "metallic/oracles/descent.hpp"
#include "metallic/oracles/tiling.hpp"
#include "tilings/map/route.hpp"

namespace metallic::claims::tilings {

/// A tile by its numbers. The strip is 0 in the white numbering, and the node 0 is the central tile.
struct Place {
  std::int64_t sector;
  std::int64_t strip;
  oracles::Number node;

  bool operator==(const Place& other) const {
    return node == other.node && (node == 0 || (sector == other.sector && strip == other.strip));
  }
};

struct PlaceAndSide {
  Place place;
  std::int64_t side;

  bool operator==(const PlaceAndSide&) const = default;
};

/// Runs facts and routes on the oracles.
class Evaluator {
 public:
  Evaluator(Setting setting, std::int64_t p)
      : setting_(setting), tiling_(p, setting.q), tree_(p, setting.tree) {}

  const oracles::Tiling& tiling() const { return tiling_; }
  const oracles::Descent& tree() const { return tree_; }
  oracles::Tile tile_at(const Place& place) const;
  Place place_of(const oracles::Tile& tile) const;
  std::int64_t signature(const Place& place) const;
  /// In the protocol's spelling.
  std::string spell(const Place& place) const;

  bool hold(const Facts& facts, const PlaceAndSide& at) const;
  /// Nothing if the route comes to a word that is no code, or to a node that does not exist.
  std::optional<Place> follow(const Route& route, const PlaceAndSide& start) const;

  /// By the geometry oracle.
  PlaceAndSide cross_in_tiling(const PlaceAndSide& from) const;
  /// By the neighbour map.
  PlaceAndSide cross_in_map(const PlaceAndSide& from) const;

 private:
  bool is_true(const Fact& fact, const PlaceAndSide& at, const oracles::Path& path) const;
  std::optional<Place> take(const Step& step, Place place, const PlaceAndSide& start) const;
  std::optional<oracles::Number> move_in_tree(const Step& step, const oracles::Number& node,
                                              std::int64_t amount) const;
  Colour colour_of(const Place& place) const;

  Setting setting_;
  oracles::Tiling tiling_;
  oracles::Descent tree_;
};

}  // namespace metallic::claims::tilings
