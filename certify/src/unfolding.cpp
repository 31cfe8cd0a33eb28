#include <set>

#include "automata.hpp"

// Scans and patterns as automata, by evaluating their terms within ever smaller regions.
namespace metallic::certify {

using namespace language;

namespace {

using Values = std::vector<std::int64_t>;

/// If the region leaves a comparison open, the results mean nothing and `open` is that comparison.
struct Evaluator {
  Regions& regions;
  Region region;
  /// Of the variables `r0`, `r1`, ...
  const Values& registers;
  std::optional<Literal> open{};
  std::unordered_map<const Expression*, Form> shared{};

  bool is_at_most(const Form& a, const Form& b) {
    const Form gap = b.plus(-1, a);
    if (open || gap.is_constant()) return gap.constant >= 0;
    const Literal literal = regions.trees.literal(gap);
    const Regions::Split parts = regions.split(region, literal);
    if (parts.yes != Regions::kEmpty && parts.no != Regions::kEmpty) open = literal;
    return parts.yes != Regions::kEmpty;
  }

  bool holds(const ExpressionPtr& condition) { return value(condition).constant != 0; }

  /// A condition is 1 or 0.
  Form value(const ExpressionPtr& term) {
    if (open) return {};
    if (term.use_count() == 1 || term->operands.empty()) return computed(*term);
    const auto known = shared.find(term.get());
    return known != shared.end() ? known->second : shared[term.get()] = computed(*term);
  }

  Form computed(const Expression& term) {
    using Kind = Expression::Kind;
    const auto truth = [](bool holds) { return Form{.constant = holds ? 1 : 0}; };
    const std::vector<ExpressionPtr>& x = term.operands;
    if (term.kind == Kind::literal) return {.constant = term.value};
    if (term.kind == Kind::variable) return named(term.name);
    if (term.kind == Kind::choice) return value(holds(x[0]) ? x[1] : x[2]);
    if (term.kind == Kind::negation) return truth(!holds(x[0]));
    if (term.kind == Kind::conjunction) return truth(holds(x[0]) && holds(x[1]));
    if (term.kind == Kind::disjunction) return truth(holds(x[0]) || holds(x[1]));
    const Form a = value(x[0]);
    const Form b = value(x[1]);
    if (term.kind == Kind::at_most) return truth(is_at_most(a, b));
    if (term.kind == Kind::equal) return truth(is_at_most(a, b) && is_at_most(b, a));
    if (term.kind == Kind::sum || term.kind == Kind::difference)
      return a.plus(term.kind == Kind::sum ? 1 : -1, b);
    require(open || (term.kind == Kind::product && (a.is_constant() || b.is_constant())),
            "a step of a scan is not linear");
    return a.is_constant() ? Form{}.plus(a.constant, b) : Form{}.plus(b.constant, a);
  }

  Form named(const std::string& name) const {
    for (std::size_t i = 0; name.starts_with('r') && i < registers.size(); ++i) {
      if (name == "r" + std::to_string(i)) return {.constant = registers[i]};
    }
    Form form;
    require(unknown_named(name) < kUnknowns, "a scan uses a foreign variable");
    form.factors[unknown_named(name)] = 1;
    return form;
  }

  std::int64_t value_in(const Register& range, const Term& term) {
    const Form form = value(term.expression);
    const bool inside =
        is_at_most({.constant = range.low}, form) && is_at_most(form, {.constant = range.high});
    require(inside || open, "a scan takes a register out of its range");
    std::int64_t found = form.is_constant() ? form.constant : range.low;
    while (!open && !is_at_most(form, {.constant = found})) ++found;
    return found;
  }
};

Tree decided(Regions& regions, Region region, const Values& registers,
             const std::function<States(Evaluator&)>& outcome) {
  regions.solver.tick();
  Evaluator evaluator{regions, region, registers};
  States states = outcome(evaluator);
  if (!evaluator.open) return regions.trees.leaf(std::move(states));
  evaluator.shared = {};
  const Regions::Split parts = regions.split(region, *evaluator.open);
  const Tree yes = decided(regions, parts.yes, registers, outcome);
  return regions.trees.fork(*evaluator.open, yes, decided(regions, parts.no, registers, outcome));
}

/// A state is the registers between two places. State 0 stands above the highest place.
class Unfolder {
 public:
  Unfolder(Regions& regions, const Scan& scan) : regions_(regions), trees_(regions.trees), scan_(scan) {
    constexpr std::uint64_t kMostStates = 1'000'000;
    require(scan.arguments <= kMostTracks, "a scan has too many arguments");
    for (const Register& range : scan.registers) {
      require(count_ * size_of(range) <= kMostStates, "a scan has too many states", Outcome::undecided);
      count_ *= size_of(range);
    }
    nfa_ = {scan.arguments, 0, std::vector<std::vector<Tree>>(count_ + 1), {false}};
  }

  Nfa unfold() {
    const auto digits = unknowns().begin() + kFirstDigit;
    Place place{unknowns()[0], {digits, digits + static_cast<std::ptrdiff_t>(scan_.arguments)}, {}};
    States tops{0};
    for (std::uint64_t number = 0; number < count_; ++number) {
      Values incoming;
      std::uint64_t rest = number;
      for (const Register& range : scan_.registers) {
        incoming.push_back(range.low + static_cast<std::int64_t>(rest % size_of(range)));
        rest /= size_of(range);
      }
      place.state.assign(incoming.begin(), incoming.end());
      nfa_.accepting.push_back(meets(scan_.below(place.state), incoming));
      if (meets(scan_.above(place.state), incoming)) tops.push_back(state_of(incoming));
      for (const Step& step : scan_.steps_at(place)) add_edges(step, incoming);
    }
    nfa_.start = trees_.leaf(tops);
    nfa_.next[0] = {on_zeros(trees_, scan_.arguments, nfa_.start, trees_.leaf({}))};
    return std::move(nfa_);
  }

 private:
  static std::uint64_t size_of(const Register& range) {
    return static_cast<std::uint64_t>(std::int64_t{range.high} - range.low + 1);
  }

  std::uint32_t state_of(const Values& values) const {
    std::uint64_t number = 0;
    for (std::size_t i = values.size(); i-- > 0;)
      number = number * size_of(scan_.registers[i]) +
               static_cast<std::uint64_t>(values[i] - scan_.registers[i].low);
    return static_cast<std::uint32_t>(number + 1);
  }

  bool meets(const Condition& end, const Values& registers) {
    Evaluator evaluator{regions_, Regions::kWhole, registers};
    const bool met = evaluator.holds(end.expression);
    require(!evaluator.open, "an end of a scan depends on more than its registers");
    return met;
  }

  void add_edges(const Step& step, const Values& incoming) {
    require(step.state.size() == incoming.size(), "a scan hands on too few or too many registers");
    // A leaf holds the number of a pair of the state above the place and the one below it.
    Table<std::array<std::uint32_t, 2>> edges;
    std::set<std::uint32_t> sources;
    const Tree tree = decided(regions_, Regions::kWhole, incoming, [&](Evaluator& evaluator) {
      if (!evaluator.holds(step.allowed.expression)) return States{};
      Values above = incoming;
      Values below = incoming;
      for (std::size_t i = 0; i < incoming.size(); ++i) {
        const Register& range = scan_.registers[i];
        (range.direction == Register::Direction::rising ? above : below)[i] =
            evaluator.value_in(range, step.state[i]);
      }
      if (evaluator.open) return States{};
      sources.insert(state_of(above));
      return States{edges.add({state_of(above), state_of(below)})};
    });
    for (const std::uint32_t source : sources) {
      nfa_.next[source].push_back(trees_.mapped(tree, [&](const States& edge) {
        return trees_.leaf(!edge.empty() && edges[edge[0]][0] == source ? States{edges[edge[0]][1]}
                                                                        : States{});
      }));
    }
  }

  Regions& regions_;
  Trees& trees_;
  const Scan& scan_;
  std::uint64_t count_ = 1;
  Nfa nfa_;
};

Condition is_in(const DigitClass& digits, const Term& digit) {
  const auto term_of = [](const DigitName& name) {
    return (name.parameter ? unknowns()[1 + *name.parameter] : name.from_q ? unknowns()[0] : 0) + name.offset;
  };
  Condition inside = !always();
  for (const DigitRange& range : digits.ranges)
    inside = inside || between(term_of(range.low), digit, term_of(range.high));
  return digits.complemented ? !inside : inside;
}

}  // namespace

Nfa nfa_of(Regions& regions, const Scan& scan) { return Unfolder(regions, scan).unfold(); }

// State 0 reads the leading zeros, state 1 the code of 0, and state i + 2 has read position i.
Nfa nfa_of(Regions& regions, const Pattern& pattern) {
  const Term& digit = unknowns()[kFirstDigit];
  const auto edge = [&](const Condition& condition, const States& yes, const States& no = {}) {
    return decided(regions, Regions::kWhole, {},
                   [&](Evaluator& evaluator) { return evaluator.holds(condition.expression) ? yes : no; });
  };
  const auto entering = [&](std::size_t position, const Condition& also) {
    return edge(also && is_in(pattern.positions[position].digits, digit),
                {static_cast<std::uint32_t>(position + 2)});
  };
  Nfa nfa{1, 0, {{edge(digit == 0, {0})}, {edge(digit == 0, {1})}}, {false, true}};
  Condition matches_zero = !always();
  for (const std::size_t first : pattern.first) {
    nfa.next[0].push_back(entering(first, digit > 0));
    if (pattern.positions[first].last)
      matches_zero = matches_zero || is_in(pattern.positions[first].digits, 0);
  }
  nfa.start = edge(matches_zero, {0, 1}, {0});
  for (const Pattern::Position& position : pattern.positions) {
    nfa.accepting.push_back(position.last);
    nfa.next.emplace_back();
    for (const std::size_t next : position.follow) nfa.next.back().push_back(entering(next, always()));
  }
  return nfa;
}

}  // namespace metallic::certify
