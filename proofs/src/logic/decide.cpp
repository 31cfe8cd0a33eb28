#include "metallic/proofs/decide.hpp"

#include <algorithm>
#include <numeric>

#include "automata/search.hpp"
#include "logic/compile.hpp"
#include "replay/replay.hpp"

namespace metallic::proofs {
namespace {

/// The automaton of all counterexamples, with the tracks of each variable tied together.
class Counterexamples {
 public:
  Counterexamples(const Core& core, const Statement::Syntax& syntax)
      : syntax_(syntax), recogniser_(fully_guarded(compiled(core), core.is_word)) {
    for (std::size_t i = 0; i < recogniser_.tracks.size(); ++i) {
      const Track track = recogniser_.tracks[i];
      const bool lowest = recogniser_.tracks[lowest_track(track.variable)].offset == track.offset;
      echoes_.push_back(lowest ? kZeroTrack : recogniser_.include({track.variable, track.offset - 1}));
    }
    automaton_ = *recogniser_.automaton;
    automaton_.tracks = recogniser_.tracks.size();
  }

  Acceptance within(const Range& range) const {
    Cube of_q{at_most(range.low - 2, Linear::q())};
    if (range.high) of_q.push_back(at_most(Linear::q(), *range.high - 2));
    return accepting_q(automaton_, echoes_, of_q);
  }

  std::optional<Assignment> shortest_at(std::int64_t p) const {
    const auto word = shortest_word(automaton_, echoes_, p - 2);
    if (!word) return std::nullopt;
    Assignment assignment{p};
    for (const std::size_t input : syntax_.inputs) {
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

 private:
  std::size_t lowest_track(std::size_t variable) const {
    const std::vector<Track>& tracks = recogniser_.tracks;
    std::size_t lowest = tracks.size();
    for (std::size_t i = 0; i < tracks.size(); ++i) {
      if (tracks[i].variable == variable && (lowest == tracks.size() || tracks[i].offset < tracks[lowest].offset)) lowest = i;
    }
    return lowest;
  }

  const Statement::Syntax& syntax_;
  Recogniser recogniser_;
  Echoes echoes_;
  Automaton automaton_;
};

PSet p_set_of(const std::vector<Cube>& cubes) {
  constexpr std::int64_t kLongestPeriod = 10'000;
  std::vector<std::int64_t> breaks{System::kSmallestP};
  std::int64_t period = 1;
  for (const Cube& cube : cubes) {
    for (const Atom& atom : cube) {
      // A bound on q alone has the factor 1 or -1.
      if (atom.modulus == 0) breaks.push_back(2 + (atom.factors[kSlotOfQ] > 0 ? -atom.constant : atom.constant + 1));
      if (atom.modulus != 0) period = std::lcm(period, std::int64_t{atom.modulus});
      if (period > kLongestPeriod) throw LimitHit("the failing p repeat with a period past the limit of 10000");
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

void search(const Counterexamples& counterexamples, const Range& range, Decision& decision) {
  const Acceptance acceptance = counterexamples.within(range);
  const PSet suspects = p_set_of(acceptance.cubes);
  // For one p the search is always exact.
  constexpr int kMostSuspects = 12;
  std::optional<std::int64_t> p = suspects.first_from(range.low);
  for (int tried = 0; p && tried < kMostSuspects; ++tried, p = suspects.first_from(*p + 1)) {
    decision.counterexample = counterexamples.shortest_at(*p);
    if (decision.counterexample) break;
    if (acceptance.exact) throw std::logic_error("a failing p has no counterexample");
  }
  if (decision.counterexample) {
    decision.result = Result::refuted;
    if (acceptance.exact) decision.fails_for = suspects;
  } else if (p) {
    throw LimitHit("it holds for p < " + std::to_string(*p) +
                   ", but comparing a code with a shift of itself in this way is past the limits of the method");
  } else {
    decision.result = Result::proved;
  }
}

void replay(const Statement& statement, const Range& range, Decision& decision) {
  if (decision.counterexample) {
    const std::optional<bool> truth = holds_on_oracles(statement, *decision.counterexample);
    if (truth == true) throw std::logic_error("the oracles reject the counterexample " + describe(statement, *decision.counterexample));
    decision.confirmed = truth.has_value();
  } else if (const std::optional<Assignment> small = small_counterexample(statement, range)) {
    throw std::logic_error("the oracles refute what the automata prove, at " + describe(statement, *small));
  }
}

}  // namespace

Decision decide(const Statement& statement, const Range& range, const Limits& limits) {
  const Statement::Syntax& syntax = statement.syntax();
  Decision decision;
  try {
    const Budget budget(limits);
    Core core = lowered(syntax.failure, syntax.variables);
    decision.foundations.assign(core.foundations.begin(), core.foundations.end());
    align(core, syntax.variables);
    search(Counterexamples(core, syntax), range, decision);
    replay(statement, range, decision);
  } catch (const LimitHit& limit) {
    return {.result = Result::unknown, .message = limit.what()};
  } catch (const std::bad_alloc&) {
    return {.result = Result::unknown, .message = "the memory limit of the process was reached"};
  } catch (const std::exception& fault) {
    return {.result = Result::error, .message = fault.what()};
  }
  return decision;
}

}  // namespace metallic::proofs
