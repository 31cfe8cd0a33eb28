#include "huge_pages.hpp"
#include "memory.hpp"
#include "metallic/ball.hpp"
#include "suite.hpp"

namespace metallic::bench {
namespace {

void add_ball(Suite& suite, Tiling tiling, const std::string& symbol) {
  const auto make = [=] { return Ball(System(5), tiling, 14); };
  const Ball ball = make();
  const auto entries = static_cast<std::size_t>(ball.size()) * static_cast<std::size_t>(ball.sides());
  suite.time("ball/" + symbol, [=](benchmark::State& state) {
    while (state.KeepRunning()) benchmark::DoNotOptimize(make().adjacency().data());
  });
  suite.time("fresh array/" + symbol, [=](benchmark::State& state) {
    while (state.KeepRunning()) {
      std::vector<Ball::Index> array;
      array.reserve(entries);
      prefer_huge_pages(array.data(), entries * sizeof(Ball::Index));
      array.resize(entries, Ball::kOutside);
      benchmark::DoNotOptimize(array.data());
    }
  });
  suite.time("ball in place/" + symbol, [=](benchmark::State& state) {
    std::vector<Ball::Index> rows(entries);
    while (state.KeepRunning()) make().fill(0, rows);
  });

  const std::string work = "ball of radius 14 in " + symbol;
  suite.row([=, &suite] {
    return ratio(work + " / filling a fresh array", suite.seconds("ball/" + symbol),
                 suite.seconds("fresh array/" + symbol), Row::Bound::at_most, 2);
  });
  const auto rate = [&](const std::string& name, const std::string& memory) {
    suite.row([=, &suite] {
      const double seconds = suite.seconds(name + symbol);
      return Row{work + memory,
                 duration(seconds),
                 ball.size() / seconds / 1e6,
                 "million tiles a second",
                 Row::Bound::at_least,
                 45};
    });
  };
  rate("ball/", ", in fresh memory");
  rate("ball in place/", ", in memory used before");
  suite.row([=] {
    const std::size_t bytes =
        allocated_by([&] { benchmark::DoNotOptimize(make().adjacency().data()); }).bytes;
    const auto beyond = static_cast<double>(bytes - entries * sizeof(Ball::Index));
    return Row{work + ": allocated beyond the array", "", beyond, "bytes", Row::Bound::at_most, 1000};
  });
}

}  // namespace

void add_balls(Suite& suite) {
  add_ball(suite, Tiling::q4, "{5,4}");
  add_ball(suite, Tiling::q3, "{7,3}");
}

}  // namespace metallic::bench
