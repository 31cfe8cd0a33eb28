#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "metallic/oracles/basics.hpp"

// The notation in which the neighbour map and the paper's tables are written. It is data: evaluate.hpp runs
// it on the oracles and formula.hpp turns it into formulas, so that tests and proofs speak of one thing.
namespace metallic::claims::tilings {

using oracles::Colour;

/// A tiling, and the tree that numbers its tiles: the white one of a sector or the black one of a strip.
struct Setting {
  int q;
  Colour tree;

  bool in_strips() const { return tree == Colour::black; }
  /// Prose.
  std::string tiling_name() const { return q == 4 ? "`{p,4}`" : "`{p+2,3}`"; }
};

/// A number, to which p or the side in question may be added.
struct Amount {
  /* implicit */ constexpr Amount(std::int64_t number = 0, bool p = false, bool side = false)
      : constant(number), plus_p(p), plus_side(side) {}

  constexpr std::int64_t at(std::int64_t p, std::int64_t side = 0) const {
    return constant + (plus_p ? p : 0) + (plus_side ? side : 0);
  }
  constexpr Amount operator+(std::int64_t more) const { return {constant + more, plus_p, plus_side}; }
  constexpr Amount operator-(std::int64_t less) const { return *this + -less; }
  bool is_number() const { return !plus_p && !plus_side; }
  /// Such as `p-2` or `i-1`.
  std::string text() const;
  bool operator==(const Amount&) const = default;

  std::int64_t constant;
  bool plus_p;
  bool plus_side;
};

inline constexpr Amount kP{0, true};
inline constexpr Amount kSide{0, false, true};

/// A condition on a tile. The root of a strip is a white tile.
struct Fact {
  enum class Kind {
    black,
    last_son,
    first_of_level,
    last_of_level,
    first_strip,
    number_is,
    signature_is,
    /// The amount is p, whatever the tile.
    equals_p
  };

  Kind kind;
  Amount amount{};
  bool wanted = true;

  constexpr Fact operator!() const { return {kind, amount, !wanted}; }
  bool operator==(const Fact&) const = default;
};

using Facts = std::vector<Fact>;

inline constexpr Fact kBlack{Fact::Kind::black};
inline constexpr Fact kLastSon{Fact::Kind::last_son};
inline constexpr Fact kFirstOfLevel{Fact::Kind::first_of_level};
inline constexpr Fact kLastOfLevel{Fact::Kind::last_of_level};
inline constexpr Fact kFirstStrip{Fact::Kind::first_strip};
constexpr Fact number_is(std::int64_t number) { return {Fact::Kind::number_is, number}; }
constexpr Fact signature_is(std::int64_t digit) { return {Fact::Kind::signature_is, digit}; }
inline constexpr Fact kRoot = number_is(1);

struct Step {
  enum class Kind {
    // On the number of the node. The number 0 stands for the central tile.
    number,
    add,
    drop,
    append,
    father,
    first_son,
    first_of_level,
    last_of_level,
    // To the node with the same number elsewhere.
    shift_sector,
    shift_strip,
    home_strip,
    // From a node of level k to the root of strip k, and from strip k to the last node of level k in strip 0.
    level_to_strip,
    strip_to_level,
    // Through the tiling, whatever borders lie between. See tile_map.hpp.
    up,
    down,
    before,
    after,
    across
  };

  Kind kind;
  Amount amount{};
};

/// A way from a tile `t` to another, with its text in the paper's notation.
class Route {
 public:
  Route operator+(Amount amount) const;
  Route operator-(std::int64_t amount) const { return *this + Amount(-amount); }
  /// The code with one more digit.
  Route then(Amount digit) const;
  /// The neighbour behind a side, which the paper writes as a subscript.
  Route operator[](Amount side) const;
  Route next_sector() const { return moved(Step::Kind::shift_sector, 1, " in the next sector"); }
  Route previous_sector() const { return moved(Step::Kind::shift_sector, -1, " in the previous sector"); }
  Route next_strip() const { return moved(Step::Kind::shift_strip, 1, " in the next strip"); }
  Route previous_strip() const { return moved(Step::Kind::shift_strip, -1, " in the previous strip"); }
  /// Any other step. `called` gives the result a text.
  Route to(Step::Kind kind, Amount amount = {}) const;
  Route called(const std::string& formula, const std::string& remark = "") const;
  /// Puts words before the text, as in "the first son of".
  Route led_by(const std::string& words) const;

  const std::vector<Step>& steps() const { return steps_; }
  bool has(Step::Kind kind) const;
  std::string prose() const { return lead_ + "`" + formula_ + "`" + remark_; }

 private:
  Route moved(Step::Kind kind, std::int64_t by, const std::string& remark) const;

  std::vector<Step> steps_;
  std::string lead_;
  std::string formula_ = "t";
  std::string remark_;
};

}  // namespace metallic::claims::tilings
