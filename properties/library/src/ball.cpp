#include "metallic/ball.hpp"

#include <algorithm>

#include "metallic/cases/tiles.hpp"
#include "metallic/oracles/descent.hpp"
#include "metallic/text.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

/// The numbering of a ball, from the oracles' counts.
class Numbering {
 public:
  explicit Numbering(const cases::Case& input)
      : tiling_(cases::tiling_of(input)), tree_(input.p, oracles::Colour::white) {}

  const oracles::Tiling& tiling() const { return tiling_; }
  Ball library_ball(std::int64_t radius) const {
    return {System(tiling_.p()), static_cast<Tiling>(tiling_.q()), radius};
  }

  /// Needs a radius of at most one more than the largest.
  std::int64_t size(std::int64_t radius) const {
    return radius < 0 ? 0 : 1 + tiling_.side_count() * small(tree_.size_through(radius - 1));
  }

  /// At most `radius`, and no more than keeps the ball within so many entries.
  std::int64_t fitting(std::int64_t radius, std::int64_t entries) const {
    std::int64_t fits = 0;
    while (fits < radius && size(fits + 1) * tiling_.side_count() <= entries) ++fits;
    return fits;
  }

  std::int64_t index(const oracles::Tile& tile, std::int64_t radius) const {
    const std::int64_t level = std::ssize(tile.path);
    if (tile.is_central()) return 0;
    if (level >= radius) return -1;
    return size(level) + small((tile.sector - 1) * tree_.level_size(level) + tree_.node_at(tile.path) -
                               tree_.size_through(level - 1) - 1);
  }

  oracles::Tile tile(std::int64_t index) const {
    if (index == 0) return {};
    std::int64_t level = 0;
    while (size(level + 1) <= index) ++level;
    const std::int64_t offset = index - size(level);
    const std::int64_t width = small(tree_.level_size(level));
    return {offset / width + 1, tree_.path_to(tree_.size_through(level - 1) + offset % width + 1)};
  }

 private:
  static std::int64_t small(const oracles::Number& number) { return number.convert_to<std::int64_t>(); }

  oracles::Tiling tiling_;
  oracles::Descent tree_;
};

void compare_row(const Numbering& truth, const Ball& ball, Ball::Index index, Findings& findings) {
  const oracles::Tile tile = truth.tile(index);
  const std::string name = cases::spell_tile(ball.system().p(), tile);
  const std::string of = " of tile " + std::to_string(index) + " at radius " + std::to_string(ball.radius());
  findings.expect("the name" + of, to_string(ball.tile(index)), name);
  findings.expect("the index" + of, ball.index(parse_tile(ball.system(), name)), index);
  findings.expect("the distance" + of, ball.distance(index),
                  tile.is_central() ? 0 : std::ssize(tile.path) + 1);
  std::vector<Ball::Index> row(static_cast<std::size_t>(ball.sides()));
  ball.fill(index, row);
  for (std::int64_t side = 1; side <= truth.tiling().side_count(); ++side) {
    findings.expect("side " + std::to_string(side) + of, row.at(static_cast<std::size_t>(side - 1)),
                    truth.index(truth.tiling().cross(tile, side).tile, ball.radius()));
  }
}

void compare_rows(const cases::Case& input, Findings& findings) {
  const Numbering truth(input);
  const Ball ball = truth.library_ball(truth.fitting(input.integer("radius"), Ball::kMaxEntries));
  const std::int64_t distance = std::max<std::int64_t>(0, ball.radius() - input.integer("inward"));
  const std::int64_t begin = truth.size(distance - 1);
  const std::int64_t end = truth.size(distance);
  const std::int64_t offset = input.integer("offset") % (end - begin);
  for (const std::int64_t index : {begin + offset, end - 1 - offset})
    compare_row(truth, ball, static_cast<Ball::Index>(index), findings);
  const oracles::Tile beyond{1, oracles::Path(static_cast<std::size_t>(ball.radius()), 1)};
  findings.expect("the index of a tile outside",
                  ball.index(parse_tile(ball.system(), cases::spell_tile(input.p, beyond))), -1);
}

/// Any range of rows, the empty one too, is filled as in the array, and nothing round it is touched.
void compare_range(const Ball& ball, const std::vector<Ball::Index>& array, Ball::Index first,
                   Ball::Index count, Findings& findings) {
  constexpr Ball::Index kUntouched = -7;
  const auto sides = static_cast<std::size_t>(ball.sides());
  const std::size_t entries = static_cast<std::size_t>(count) * sides;
  std::vector<Ball::Index> written(entries + 2 * sides, kUntouched);
  std::vector<Ball::Index> wanted = written;
  std::copy_n(array.begin() + std::ptrdiff_t{first} * ball.sides(), entries, wanted.begin() + ball.sides());
  ball.fill(first, std::span(written).subspan(sides, entries));
  findings.expect_that(
      std::to_string(count) + " rows from tile " + std::to_string(first) + " are the array's",
      written == wanted, true);
}

void compare_array(const cases::Case& input, Findings& findings) {
  // Several of the pieces by which the array grows.
  constexpr std::int64_t kMostEntries = 30'000;
  const Numbering truth(input);
  const Ball ball = truth.library_ball(truth.fitting(input.integer("radius"), kMostEntries));
  const std::vector<Ball::Index> array = ball.adjacency();
  findings.expect("the number of entries", std::ssize(array),
                  truth.size(ball.radius()) * truth.tiling().side_count());
  std::vector<Ball::Index> row(static_cast<std::size_t>(ball.sides()));
  for (Ball::Index index = 0; index < ball.size() && !findings.outcome().failed(); ++index) {
    ball.fill(index, row);
    const auto [alone, among] =
        std::mismatch(row.begin(), row.end(), array.begin() + std::ptrdiff_t{index} * ball.sides());
    if (alone != row.end()) findings.expect("entry " + std::to_string(among - array.begin()), *among, *alone);
  }
  if (findings.outcome().failed()) return;
  for (const Ball::Index first : {0, std::min(1, ball.size()), ball.size() / 2, ball.size()}) {
    for (const Ball::Index count : {0, 1, 2 * ball.sides()})
      compare_range(ball, array, first, std::min(count, ball.size() - first), findings);
  }
}

void compare_limits_at(const cases::Case& input, Findings& findings) {
  const Numbering truth(input);
  if (truth.tiling().side_count() > 100'000)
    return findings.expect_refusal(
        "a ball of radius 0", [&] { truth.library_ball(0); }, "limit of 100000 sides");
  const std::int64_t largest = truth.fitting(INT64_MAX, 1'000'000'000);
  const Ball ball = truth.library_ball(largest);
  findings.expect("the size of the largest ball", ball.size(), truth.size(largest));
  findings.expect_that("the central tile alone has one row, all outside",
                       truth.library_ball(0).adjacency() ==
                           std::vector<Ball::Index>(static_cast<std::size_t>(ball.sides()), -1),
                       true);
  const auto refused = [&](const std::function<void()>& call, const std::string& cause) {
    findings.expect_refusal("a bad call on a ball", call, cause);
  };
  refused([&] { truth.library_ball(largest + 1); }, "the largest radius is " + std::to_string(largest));
  refused([&] { truth.library_ball(-1); }, "negative");
  refused([&] { ball.tile(ball.size()); }, "tiles 0 to " + std::to_string(ball.size() - 1));
  refused([&] { ball.distance(-1); }, "index -1 is out of range");
  refused([&] { ball.index(Tile::central(System(input.p + 1))); }, "cannot be mixed");
  refused([&] { ball.index(Tile(ball.sides() + 1, Code(ball.system(), {1}))); }, "is out of range");
  std::vector<Ball::Index> row(static_cast<std::size_t>(ball.sides()));
  refused([&] { ball.fill(-1, row); }, "not whole rows");
  refused([&] { ball.fill(ball.size(), row); }, "not whole rows");
  refused([&] { ball.fill(0, std::span(row).subspan(1)); }, "not whole rows");
}

void compare_limits(const cases::Case& input, Findings& findings) {
  compare_limits_at(input, findings);
  if (input.p != System::kSmallestP) return;
  // With 31,622 sides, radius 1 has just as many tiles as fit.
  for (const std::int64_t sides : {31'622, 31'623, 100'000, 100'001}) {
    cases::Case edge = input;
    edge.p += sides - cases::tiling_of(input).side_count();
    compare_limits_at(edge, findings);
  }
}

}  // namespace

void add_ball(Claims& claims) {
  add(claims,
      {.id = "library/ball-rows",
       .statement =
           "In balls up to the largest, the tiles at an offset from either end of a ring have the index, "
           "name, distance and neighbours that the oracles give.",
       .domain = {cases::tiling_variable(), cases::choice("radius", 0, 18), cases::choice("inward", 0, 3),
                  cases::choice("offset", 0, Ball::kMaxEntries)},
       .p_range = {5, 16},
       .case_scale = 0.5},
      compare_rows);
  add(claims,
      {.id = "library/ball-array",
       .statement =
           "A ball's flat array, up to 30,000 entries, consists of the rows that the ball gives one by one.",
       .domain = {cases::tiling_variable(), cases::choice("radius", 0, 7)},
       .p_range = {5, 200}},
      compare_array);
  add(claims,
      {.id = "library/ball-limits",
       .statement = "A ball is refused exactly beyond its stated limits, and so is an index outside it.",
       .domain = {cases::tiling_variable()}},
      compare_limits);
}

}  // namespace metallic::claims::library
