#include <algorithm>
#include <numeric>

#include "automata.hpp"

// The certificate says what is left of each state's tree without a digit, and the solver confirms it.
namespace metallic::certify {

using namespace language;

namespace {

/// Confirms that wherever one tree has a state, some value of a digit makes another have one. If any value
/// does, then one just past a bound does, so only those are tried. A poor choice could fail, but never pass.
class Witnesses {
 public:
  Witnesses(Regions& regions, Tree actual, std::size_t digit)
      : regions_(regions), trees_(regions.trees), digit_(digit) {
    Form value;
    value.factors[digit] = 1;
    const Form room = Form{{1}, -1}.plus(-1, value);
    actual_ = trees_.fork(trees_.literal(value), trees_.fork(trees_.literal(room), actual, trees_.leaf({})),
                          trees_.leaf({}));
    std::vector<Literal> literals;
    trees_.gather_literals(actual, literals);
    bounds_.push_back(value);
    for (const Literal literal : literals) {
      const Guard& guard = trees_.guard(literal);
      if (guard.form.factors[digit] == 0) continue;
      constexpr std::int64_t kLongestPeriod = 1000;
      period_ = std::lcm(period_, std::max<std::int64_t>(guard.modulus, 1));
      require(period_ <= kLongestPeriod, "the moduli of a digit are too large", Outcome::undecided);
      if (guard.modulus == 0)
        bounds_.push_back(guard.form.factors[digit] > 0 ? guard.form
                                                        : Form{.constant = -1}.plus(-1, guard.form));
    }
    require(bounds_.size() < kMaxDepth, "a digit has too many bounds", Outcome::undecided);
  }

  void confirm(Tree claimed) {
    bool covered = true;
    regions_.walk(claimed, Regions::kWhole, [&](Tree leaf, Region region) {
      covered = covered && (trees_.states(leaf).empty() || is_covered(region, 0));
    });
    require(covered || !regions_.solver.examine(without_witness(claimed)).model,
            "the moves hold a state that no digit leads to");
  }

 private:
  /// By the bounds from `first` on in which the digit has the factor 1. That needs no query of its own.
  bool is_covered(Region region, std::size_t first) {
    if (first == bounds_.size()) return false;
    if (bounds_[first].factors[digit_] != 1) return is_covered(region, first + 1);
    if (!at_bounds_.contains(first)) {
      Images images;
      const auto at_bound = [&](const Form& form) {
        return form.plus(-form.factors[digit_], bounds_[first]);
      };
      at_bounds_[first] = trees_.substituted(actual_, at_bound, images);
    }
    bool covered = true;
    regions_.walk(at_bounds_[first], region, [&](Tree leaf, Region part) {
      covered = covered && (!trees_.states(leaf).empty() || is_covered(part, first + 1));
    });
    return covered;
  }

  Conditions without_witness(Tree claimed) const {
    const auto is_taken = [](const States& states) { return states.empty() ? !always() : always(); };
    Conditions failure{trees_.condition(claimed, unknowns(), is_taken)};
    Terms values = unknowns();
    for (const Form& bound : bounds_) {
      const Term least = values[digit_] = variable("least" + std::to_string(failure.size()));
      failure.push_back(between(0, bound.term(values), bound.factors[digit_] - 1));
      for (std::int64_t more = 0; more < period_; ++more) {
        regions_.solver.tick();
        values[digit_] = least + more;
        failure.back() = failure.back() && !trees_.condition(actual_, values, is_taken);
      }
    }
    return failure;
  }

  Regions& regions_;
  Trees& trees_;
  std::size_t digit_;
  /// It has no state unless the digit is in 0..q-1.
  Tree actual_;
  /// Each is at least 0 from some value of the digit on.
  std::vector<Form> bounds_;
  std::int64_t period_ = 1;
  std::unordered_map<std::size_t, Tree> at_bounds_;
};

}  // namespace

Nfa projection_of(Regions& regions, const Dfa& dfa, std::size_t track, const std::vector<Tree>& moves,
                  Table<std::array<std::uint32_t, 3>>& confirmed) {
  require(moves.size() == dfa.next.size(), "the moves are not one for each state");
  Trees& trees = regions.trees;
  Renaming renaming;
  for (std::uint32_t old = 0; old < dfa.tracks; ++old)
    renaming.push_back(old == track ? std::uint32_t{kMostTracks} : old < track ? old : old - 1);
  Images images;
  Nfa nfa{dfa.tracks - 1, dfa.start, {}, dfa.accepting};
  const std::array<Tree, 2> marks{trees.leaf({}), trees.leaf({0})};
  for (std::size_t state = 0; state < moves.size(); ++state) {
    nfa.next.push_back({trees.renamed(moves[state], renaming, images)});
    const auto has = [](const States& set, std::uint32_t member) {
      return std::binary_search(set.begin(), set.end(), member);
    };
    regions.walk(dfa.next[state], Regions::kWhole, [&](Tree leaf, Region region) {
      const std::uint32_t target = trees.states(leaf).front();
      if (dfa.is_dead(trees, target)) return;
      regions.walk(moves[state], region, [&](Tree set, Region) {
        require(has(trees.states(set), target), "the moves leave out a state that some digit leads to");
      });
    });
    States targets;
    trees.gather_states(moves[state], targets);
    for (const std::uint32_t target : targets) {
      require(target < moves.size(), "the moves hold a state that there is not");
      const auto mark = [&](const States& set) { return marks[has(set, target) ? 1 : 0]; };
      const std::array key{trees.mapped(moves[state], mark), trees.mapped(dfa.next[state], mark),
                           static_cast<std::uint32_t>(track)};
      if (key[0] != key[1] && !confirmed.contains(key))
        Witnesses(regions, key[1], kFirstDigit + track).confirm(key[0]);
      confirmed.add(key);
    }
  }
  return nfa;
}

}  // namespace metallic::certify
