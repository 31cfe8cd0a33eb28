#include "logic/counterexamples.hpp"

#include <algorithm>
#include <numeric>

#include "logic/compile.hpp"

namespace metallic::proofs {
namespace {

PSet p_set_of(const std::vector<Cube>& cubes) {
  constexpr std::int64_t kLongestPeriod = 10'000;
  std::vector<std::int64_t> breaks{System::kSmallestP};
  std::int64_t period = 1;
  for (const Cube& cube : cubes) {
    for (const Atom& atom : cube) {
      // A bound on q alone has the factor 1 or -1.
      if (atom.modulus == 0)
        breaks.push_back(2 + (atom.factors[kSlotOfQ] > 0 ? -atom.constant : atom.constant + 1));
      if (atom.modulus != 0) period = std::lcm(period, std::int64_t{atom.modulus});
      if (period > kLongestPeriod)
        throw LimitHit("the failing p repeat with a period past the limit of 10000");
    }
  }
  const auto member = [&](std::int64_t p) {
    Point point{};
    point[kSlotOfQ] = p - 2;
    return std::any_of(cubes.begin(), cubes.end(), [&](const Cube& cube) {
      return std::all_of(cube.begin(), cube.end(), [&](const Atom& atom) { return atom.holds_at(point); });
    });
  };
  return {member, breaks, period};
}

}  // namespace

Counterexamples::Counterexamples(const Core& core, const Statement::Syntax& syntax)
    : inputs_(syntax.inputs), recogniser_(fully_guarded(compiled(core), core.is_word)) {
  for (std::size_t i = 0; i < recogniser_.tracks.size(); ++i) {
    const Track track = recogniser_.tracks[i];
    const bool lowest = recogniser_.tracks[lowest_track(track.variable)].offset == track.offset;
    echoes_.push_back(lowest ? kZeroTrack : recogniser_.include({track.variable, track.offset - 1}));
  }
  automaton_ = *recogniser_.automaton;
  automaton_.tracks = recogniser_.tracks.size();
}

FailingP Counterexamples::failing_p(const Range& range) const {
  Cube of_q{at_most(range.low - 2, Linear::q())};
  if (range.high) of_q.push_back(at_most(Linear::q(), *range.high - 2));
  const Acceptance acceptance = accepting_q(automaton_, echoes_, of_q);
  return {p_set_of(acceptance.cubes), acceptance.exact};
}

std::optional<Assignment> Counterexamples::shortest_at(std::int64_t p) const {
  Point constants{};
  constants[kSlotOfQ] = p - 2;
  const auto word = shortest_word(automaton_, echoes_, constants);
  if (!word) return std::nullopt;
  Assignment assignment{p};
  for (const std::size_t input : inputs_) {
    std::vector<Digit>& digits = assignment.digits.emplace_back();
    const std::size_t track = lowest_track(input);
    if (track == recogniser_.tracks.size()) continue;
    for (auto i = std::ssize(*word) - recogniser_.tracks[track].offset; i-- > 0;) {
      digits.push_back((*word)[static_cast<std::size_t>(i)][track]);
    }
    while (!digits.empty() && digits.back() == 0) digits.pop_back();
  }
  return assignment;
}

std::size_t Counterexamples::lowest_track(std::size_t variable) const {
  const std::vector<Track>& tracks = recogniser_.tracks;
  std::size_t lowest = tracks.size();
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    if (tracks[i].variable == variable &&
        (lowest == tracks.size() || tracks[i].offset < tracks[lowest].offset))
      lowest = i;
  }
  return lowest;
}

}  // namespace metallic::proofs
