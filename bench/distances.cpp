#include <utility>

#include "inputs.hpp"
#include "metallic/disc.hpp"
#include "metallic/distance.hpp"
#include "metallic/tree.hpp"
#include "suite.hpp"

namespace metallic::bench {
namespace {

/// Far tiles have the longest route. Those on the two sides of a border have close ancestors on every ring.
std::pair<Tile, Tile> deep_tiles(System system, bool on_border) {
  if (on_border)
    return {{1, rightmost(Tree::white, system, kMillion)}, {2, leftmost(Tree::white, system, kMillion)}};
  return {{1, random_code(system, kMillion, 1)}, {3, random_code(system, kMillion, 2)}};
}

void add_distance(Suite& suite, const std::string& symbol, bool on_border) {
  const TilingSymbol named = parse_tiling_symbol(symbol);
  const std::string input = symbol + (on_border ? "/border" : "/far");
  const auto time = [&](const std::string& name, auto work) {
    suite.time("distance/" + name + "/" + input, [=](benchmark::State& state) {
      const auto tiles = deep_tiles(named.system, on_border);
      while (state.KeepRunning()) benchmark::DoNotOptimize(work(named.tiling, tiles.first, tiles.second));
    });
  };
  time("paths", [](Tiling, const Tile& from, const Tile& to) {
    return std::pair(path(Tree::white, from.code()), path(Tree::white, to.code()));
  });
  time("distance", distance);
  time("route", route);
  for (const std::string name : {"distance", "route"}) {
    suite.row([=, &suite] {
      return ratio(name + " in " + symbol + (on_border ? ", across a border" : ", far apart") +
                       ", 10^6 digits / two calls of path",
                   suite.seconds("distance/" + name + "/" + input), suite.seconds("distance/paths/" + input),
                   Row::Bound::at_most, 5);
    });
  }
}

}  // namespace

void add_distances(Suite& suite) {
  for (const char* symbol : {"{5,4}", "{7,3}", "{10^18,3}"}) {
    for (const bool on_border : {false, true}) add_distance(suite, symbol, on_border);
  }
}

}  // namespace metallic::bench
