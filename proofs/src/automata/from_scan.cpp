#include <algorithm>
#include <optional>

#include "automata/sources.hpp"

namespace metallic::proofs {
namespace {

using Values = std::vector<int>;

/// Evaluates terms to linear forms within a region. If the region leaves a comparison open, the results mean
/// nothing and `open` is that comparison.
struct RegionEvaluator {
  const Place& place;
  Region* region;
  const Guard* open = nullptr;

  bool is_at_most(const Linear& a, const Linear& b) {
    const Linear gap = b - a;
    if (open != nullptr || gap.is_constant()) return gap.constant >= 0;
    const Guard* guard = guard_of(Atom::of(gap));
    const Region::Split parts = region->split(guard);
    if (parts.yes != nullptr && parts.no != nullptr) open = guard;
    return parts.yes != nullptr;
  }

  bool holds(const ExpressionPtr& condition) {
    const auto& x = condition->operands;
    if (open != nullptr) return false;
    if (condition->kind == Expression::Kind::negation) return !holds(x[0]);
    if (condition->kind == Expression::Kind::conjunction) return holds(x[0]) && holds(x[1]);
    if (condition->kind == Expression::Kind::disjunction) return holds(x[0]) || holds(x[1]);
    const Linear a = form(x[0]);
    const Linear b = form(x[1]);
    return is_at_most(a, b) && (condition->kind == Expression::Kind::at_most || is_at_most(b, a));
  }

  Linear form(const ExpressionPtr& term) {
    const auto& x = term->operands;
    if (term->kind == Expression::Kind::literal) return term->value;
    if (term->kind == Expression::Kind::variable) return slot_of(term);
    if (term->kind == Expression::Kind::choice) return form(holds(x[0]) ? x[1] : x[2]);
    const Linear a = form(x[0]);
    const Linear b = form(x[1]);
    if (term->kind == Expression::Kind::sum) return a + b;
    if (term->kind == Expression::Kind::difference) return a - b;
    if (term->kind == Expression::Kind::product && a.is_constant()) return a.constant * b;
    if (term->kind == Expression::Kind::product && b.is_constant()) return b.constant * a;
    if (open != nullptr) return 0;
    throw std::logic_error("a step of a scan is not linear");
  }

  Linear slot_of(const ExpressionPtr& term) const {
    if (term == place.q.expression) return Linear::q();
    for (std::size_t track = 0; track < place.digit.size(); ++track) {
      if (term == place.digit[track].expression) return Linear::slot(track);
    }
    throw std::logic_error("a scan uses the foreign variable " + term->name);
  }

  /// Nothing if it is out of range.
  std::optional<int> value_in(const Register& range, const Term& term) {
    const Linear value = form(term.expression);
    if (!is_at_most(range.low, value)) return std::nullopt;
    for (int candidate = range.low; candidate <= range.high; ++candidate) {
      if (is_at_most(value, candidate)) return candidate;
    }
    return std::nullopt;
  }
};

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
      const Values values = values_of(state);
      place_.state.assign(values.begin(), values.end());
      nfa_.states[state].accepting = meets(scan_.below);
      if (meets(scan_.above)) {
        nfa_.starts.push_back({whole, state});
        nfa_.states[count_].edges.push_back({zeros, state});
      }
      const Step step = scan_.step(place_);
      if (step.state.size() != values.size())
        throw std::logic_error(scan_.name + " hands on too few or too many registers");
      add_edges(step, values, whole);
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

  bool meets(const Scan::End& end) const {
    return RegionEvaluator{place_, Region::whole()}.holds(end(place_.state).expression);
  }

  void add_edges(const Step& step, const Values& incoming, Region* region) {
    RegionEvaluator evaluator{place_, region};
    const bool allowed = evaluator.holds(step.allowed.expression);
    Values above = incoming;
    Values below = incoming;
    for (std::size_t i = 0; allowed && i < incoming.size() && evaluator.open == nullptr; ++i) {
      const std::optional<int> value = evaluator.value_in(scan_.registers[i], step.state[i]);
      if (!value && evaluator.open == nullptr) {
        throw std::logic_error(scan_.name + " takes register " + std::to_string(i) + " out of its range");
      }
      (scan_.registers[i].direction == Register::Direction::rising ? above : below)[i] = value.value_or(0);
    }
    if (evaluator.open != nullptr) {
      const Region::Split parts = region->split(evaluator.open);
      add_edges(step, incoming, parts.yes);
      add_edges(step, incoming, parts.no);
    } else if (allowed) {
      nfa_.states[state_of(above)].edges.push_back({region, state_of(below)});
    }
  }

  const Scan& scan_;
  Place place_;
  std::size_t count_ = 1;
  Nfa nfa_;
};

}  // namespace

Automaton automaton_of(const Scan& scan) { return determinized(ScanUnfolder(scan).unfold()); }

}  // namespace metallic::proofs
