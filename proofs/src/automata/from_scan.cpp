#include <algorithm>
#include <optional>

#include "automata/evaluator.hpp"
#include "automata/sources.hpp"

namespace metallic::proofs {
namespace {

using Values = std::vector<int>;

/// A state of the NFA is the registers between two places. The last state stands above the highest place.
class ScanUnfolder {
 public:
  explicit ScanUnfolder(const Scan& scan) : scan_(scan), place_{variable("q"), {}, {}} {
    for (std::size_t track = 0; track < scan.arguments; ++track) place_.digit.push_back(variable("digit"));
    for (const Register& range : scan.registers) {
      count_ *= size_of(range);
      Budget::allow_states(count_);
    }
  }

  Nfa unfold() {
    Region* whole = Region::whole();
    Region* zeros = all_zeros(scan_.arguments);
    nfa_ = {scan_.arguments, {{whole, count_}}, std::vector<Nfa::State>(count_ + 1)};
    nfa_.states[count_].edges.push_back({zeros, count_});
    for (std::size_t state = 0; state < count_; ++state) {
      enter(state);
      nfa_.states[state].accepting = meets(scan_.below);
      const bool on_top = meets(scan_.above);
      if (on_top) {
        nfa_.starts.push_back({whole, state});
        nfa_.states[count_].edges.push_back({zeros, state});
      }
      // A run of a scan that goes one way has only the states that its first end leads to.
      if (all_go(Register::Direction::rising) ? nfa_.states[state].accepting
                                              : on_top || !all_go(Register::Direction::falling))
        wanted_(state);
    }
    for (std::size_t next = 0; next < wanted_.size(); ++next) {
      const Values values = enter(wanted_.key(next));
      for (const Step& step : scan_.steps_at(place_)) {
        if (step.state.size() != values.size())
          throw std::logic_error(scan_.name + " hands on too few or too many registers");
        RegionEvaluator evaluator(place_);
        add_edges(step, values, whole, evaluator);
      }
    }
    return std::move(nfa_);
  }

 private:
  static std::size_t size_of(const Register& range) {
    return static_cast<std::size_t>(range.high - range.low) + 1;
  }

  Values values_of(std::size_t state) const {
    Values values;
    for (const Register& range : scan_.registers) {
      values.push_back(range.low + static_cast<int>(state % size_of(range)));
      state /= size_of(range);
    }
    return values;
  }

  std::size_t state_of(const Values& values) const {
    std::size_t state = 0;
    for (std::size_t i = values.size(); i-- > 0;) {
      state =
          state * size_of(scan_.registers[i]) + static_cast<std::size_t>(values[i] - scan_.registers[i].low);
    }
    return state;
  }

  Values enter(std::size_t state) {
    Values values = values_of(state);
    place_.state.assign(values.begin(), values.end());
    return values;
  }

  bool all_go(Register::Direction direction) const {
    return std::all_of(scan_.registers.begin(), scan_.registers.end(),
                       [&](const Register& own) { return own.direction == direction; });
  }

  bool meets(const Scan::End& end) const {
    return RegionEvaluator(place_).holds(end(place_.state).expression);
  }

  void add_edges(const Step& step, const Values& incoming, Region* region, RegionEvaluator& evaluator) {
    const std::size_t known_outside = evaluator.narrow_to(region);
    const bool allowed = evaluator.holds(step.allowed.expression);
    Values above = incoming;
    Values below = incoming;
    for (std::size_t i = 0; allowed && i < incoming.size() && evaluator.open() == nullptr; ++i) {
      const std::optional<int> value = evaluator.value_in(scan_.registers[i], step.state[i]);
      if (!value && evaluator.open() == nullptr) {
        throw std::logic_error(scan_.name + " takes register " + std::to_string(i) + " out of its range");
      }
      (scan_.registers[i].direction == Register::Direction::rising ? above : below)[i] = value.value_or(0);
    }
    if (evaluator.open() != nullptr) {
      const Region::Split parts = region->split(evaluator.open());
      add_edges(step, incoming, parts.yes, evaluator);
      add_edges(step, incoming, parts.no, evaluator);
    } else if (allowed) {
      nfa_.states[state_of(above)].edges.push_back({region, state_of(below)});
      wanted_(state_of(above));
      wanted_(state_of(below));
    }
    evaluator.forget_after(known_outside);
  }

  const Scan& scan_;
  Place place_;
  std::size_t count_ = 1;
  Nfa nfa_;
  /// The registers, as they come in, whose steps are needed.
  Numbering<std::size_t> wanted_;
};

}  // namespace

Automaton automaton_of(const Scan& scan) { return determinized(ScanUnfolder(scan).unfold()); }

}  // namespace metallic::proofs
