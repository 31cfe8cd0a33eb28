#include <stdexcept>

#include "inputs.hpp"
#include "memory.hpp"
#include "metallic/walker.hpp"
#include "suite.hpp"

namespace metallic::bench {
namespace {

/// Too many for the processor to learn the branches.
constexpr std::size_t kStepsOut = 500'000;

/// There and back, so that every round starts at the same depth.
class Walk {
 public:
  Walk(Tiling tiling, const Tile& start, std::vector<std::int64_t> sides)
      : walker_(tiling, start), out_(std::move(sides)), back_(out_.size()) {
    walker_.reserve(walker_.distance() + out_.size());
    // The first round pays for fresh pages.
    there_and_back();
  }

  void there_and_back() {
    for (std::size_t i = 0; i < out_.size(); ++i) back_[i] = walker_.step(out_[i]);
    for (std::size_t i = out_.size(); i-- > 0;) walker_.step(back_[i]);
  }

 private:
  Walker walker_;
  std::vector<std::int64_t> out_;
  std::vector<std::int64_t> back_;
};

Walk random_walk(System system, Tiling tiling, std::size_t depth) {
  std::mt19937_64 random(1);
  std::uniform_int_distribution<std::int64_t> side(1, side_count(system, tiling));
  std::vector<std::int64_t> sides(kStepsOut);
  for (std::int64_t& each : sides) each = side(random);
  return {tiling, Tile(1, random_code(system, depth)), std::move(sides)};
}

/// To and fro between two sectors, whose paths have nothing in common.
Walk border_walk(System system, Tiling tiling, std::size_t depth) {
  const Tile start(1, ones(system, depth));
  const std::int64_t across = side_count(system, tiling);
  std::vector<std::int64_t> sides(kStepsOut, cross(tiling, start, across).side);
  for (std::size_t i = 0; i < sides.size(); i += 2) sides[i] = across;
  return {tiling, start, std::move(sides)};
}

void add_walk(Suite& suite, const std::string& kind, Walk (*make)(System, Tiling, std::size_t),
              std::int64_t p, Tiling tiling, const std::string& symbol) {
  const std::string name = "walk/" + kind + "/" + symbol + "/";
  for (const std::size_t depth : {std::size_t{10}, kMillion}) {
    suite.time(name + std::to_string(depth), [=](benchmark::State& state) {
      Walk walk = make(System(p), tiling, depth);
      while (state.KeepRunning()) walk.there_and_back();
    });
  }
  suite.row([=, &suite] {
    const auto step = [&](const char* depth) { return suite.seconds(name + depth) / (2 * kStepsOut); };
    return ratio("step of a " + kind + " walk in " + symbol + ": from level 10^6 / from level 10",
                 step("1000000"), step("10"), Row::Bound::at_most, 1.5);
  });
}

/// Sides 3 and 4 in turn never repeat a rank, which takes the most memory.
void out_and_back() {
  Walker walker(Tiling::q4, Tile::central(System(7)));
  for (std::size_t level = 0; level <= kMillion; ++level) walker.step(level % 2 == 0 ? 3 : 4);
  if (walker.distance() != kMillion + 1) throw std::logic_error("the walk did not lead straight out");
  while (walker.distance() > 0) walker.step(1);
}

}  // namespace

void add_walks(Suite& suite) {
  add_walk(suite, "random", random_walk, 5, Tiling::q4, "{5,4}");
  add_walk(suite, "random", random_walk, 5, Tiling::q3, "{7,3}");
  add_walk(suite, "random", random_walk, 7, Tiling::q4, "{7,4}");
  add_walk(suite, "random", random_walk, System::kLargestP, Tiling::q4, "{10^18,4}");
  add_walk(suite, "border", border_walk, 5, Tiling::q4, "{5,4}");
  add_walk(suite, "border", border_walk, 5, Tiling::q3, "{7,3}");
  suite.row([] {
    Walk walk = random_walk(System(5), Tiling::q3, 10);
    const auto calls = static_cast<double>(allocated_by([&] { walk.there_and_back(); }).calls);
    return Row{"10^6 random steps after `reserve`", "", calls, "allocations", Row::Bound::at_most, 0};
  });
  suite.row([] {
    const auto calls = static_cast<double>(allocated_by(out_and_back).calls);
    return Row{"10^6 levels out and back, without `reserve`", "", calls, "allocations"};
  });
  const double peak = peak_megabytes(out_and_back);
  suite.row(
      [=] { return Row{"10^6 levels out and back: peak memory", "", peak, "MB", Row::Bound::at_most, 50}; });
}

}  // namespace metallic::bench
