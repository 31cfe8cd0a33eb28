#include "inputs.hpp"
#include "metallic/placement.hpp"
#include "metallic/tile.hpp"
#include "suite.hpp"

namespace metallic::bench {
namespace {

using benchmark::DoNotOptimize;
using benchmark::State;

void time_add(State& state, System system, std::size_t length, bool worst) {
  const Code a = worst ? ones(system, length) : random_code(system, length, 1);
  const Code b = worst ? Code(run_word(system, length, system.c(), system.c(), system.d()))
                       : random_code(system, length, 2);
  while (state.KeepRunning()) DoNotOptimize(add(a, b));
}

void time_subtract(State& state, System system, std::size_t length, bool worst) {
  const Code a = worst ? place_value(system, length) : random_code(system, length + 1, 1);
  const Code b = worst ? ones(system, length) : random_code(system, length - 1, 2);
  while (state.KeepRunning()) DoNotOptimize(subtract(a, b));
}

void time_normalize(State& state, System system, std::size_t length, bool worst) {
  const Word word =
      worst ? run_word(system, length, system.d(), system.d(), system.d()) : random_word(system, length);
  while (state.KeepRunning()) DoNotOptimize(normalize(word));
}

void time_path(State& state, System system, std::size_t length, bool worst) {
  const Code node = worst ? Code(run_word(system, length, 1, 1, 2)) : random_code(system, length);
  while (state.KeepRunning()) DoNotOptimize(path(Tree::white, node));
}

void time_placed_path(State& state, System system, std::size_t length, bool /*worst*/) {
  const Code node = random_code(system, length);
  while (state.KeepRunning()) DoNotOptimize(path({Tree::black, {2, 3}}, node));
}

/// Takes turns among `count` tiles, each with its own place for the result. Sides 1, 2, 3 and p lead to the
/// father, to sons and, from the worst tile, into the next sector.
void time_neighbours_among(State& state, System system, std::size_t length, bool worst, std::size_t count) {
  const std::vector<Tile> tiles(count, Tile(1, worst ? ones(system, length) : random_code(system, length)));
  std::vector<Tile> found = tiles;
  std::size_t turn = 0;
  const auto four_sides = [&] {
    for (const std::int64_t side : {std::int64_t{1}, std::int64_t{2}, std::int64_t{3}, system.p()}) {
      turn = (turn + 1) % count;
      found[turn] = Tile::central(system);
      found[turn] = neighbour(Tiling::q4, tiles[turn], side);
    }
  };
  // The first rounds pay for fresh pages.
  for (std::size_t i = 0; i < count; ++i) four_sides();
  while (state.KeepRunningBatch(4)) four_sides();
}

/// A neighbour costs little more than a copy of the code, so its time is that of the cache that holds the
/// code. Equally many digits are therefore in play at both lengths.
void time_neighbour(State& state, System system, std::size_t length, bool worst) {
  time_neighbours_among(state, system, length, worst, 4 * kMillion / length);
}

void time_neighbour_of_one(State& state, System system, std::size_t length, bool worst) {
  time_neighbours_among(state, system, length, worst, 1);
}

/// What the caches alone make of ten times the length.
void time_copy(State& state, System system, std::size_t length, bool /*worst*/) {
  const Code code = random_code(system, length);
  while (state.KeepRunning()) DoNotOptimize(Code(code));
}

struct Timed {
  const char* name;
  const char* worst_input;
  void (*time)(State&, System, std::size_t length, bool worst);
  /// None for work so light that the cache, which holds 10^5 digits and not 10^6, sets the ratio.
  Row::Bound bound = Row::Bound::at_most;
};

void add_scaling(Suite& suite, const Timed& timed, std::int64_t p, bool worst) {
  const std::string name = std::string(timed.name) + "/" + p_name(p) + (worst ? "/worst/" : "/random/");
  for (const std::size_t length : {kMillion / 10, kMillion})
    suite.time(name + std::to_string(length),
               [=](State& state) { timed.time(state, System(p), length, worst); });
  const std::string work = std::string(timed.name) + ", p = " + p_name(p) + ", " +
                           (worst ? timed.worst_input : "random") + ": 10^6 / 10^5 digits";
  suite.row([=, &suite] {
    return ratio(work, suite.seconds(name + "1000000"), suite.seconds(name + "100000"), timed.bound, 13);
  });
}

}  // namespace

void add_digit_operations(Suite& suite) {
  for (const Timed& timed :
       {Timed{"add", "1^k + c^(k-1) d", time_add}, Timed{"subtract", "1 0^k - 1^k", time_subtract},
        Timed{"normalize", "d^k", time_normalize}, Timed{"path", "1^k 2", time_path, Row::Bound::none},
        Timed{"neighbour", "1^k", time_neighbour, Row::Bound::none}}) {
    for (const std::int64_t p : {std::int64_t{5}, std::int64_t{7}, System::kLargestP}) {
      add_scaling(suite, timed, p, false);
      add_scaling(suite, timed, p, true);
    }
  }
  add_scaling(suite, {"path in black:2:3", "", time_placed_path, Row::Bound::none}, 7, false);
  add_scaling(suite, {"neighbour of one tile", "", time_neighbour_of_one, Row::Bound::none}, 7, false);
  add_scaling(suite, {"plain copy of one code", "", time_copy, Row::Bound::none}, 7, false);
}

}  // namespace metallic::bench
