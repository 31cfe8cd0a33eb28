#include "metallic/proofs/solve.hpp"

#include <map>

#include "arithmetic/arithmetic.hpp"
#include "arithmetic/rewrite.hpp"
#include "decide/slices.hpp"
#include "finite/cases.hpp"

namespace metallic::proofs {
namespace {

constexpr std::size_t kReplayedSolutions = 5;

/// The limit that `work` hit, if any.
std::string limit_of(const Limits& limits, const std::function<void()>& work) {
  const Budget budget(limits);
  const std::optional<Stop> stop = stop_of(limits.time, states_for_one_p(limits), work);
  return stop ? stop->cause : "";
}

void refuse_undecidable(const Statement& statement) {
  const std::string beyond = statement.beyond_decision();
  if (!beyond.empty()) throw LimitHit("no automaton reads " + beyond);
}

/// Spells out the letters of a machine, and numbers its live states as they are reached.
class Unfolding {
 public:
  explicit Unfolding(const finite::Machine& machine) : machine_(machine), dead_(dead_nodes(machine)) {}

  SolutionAutomaton automaton() {
    for (from_ = 0; from_ < states_.size(); ++from_) {
      result_.accepting.push_back(machine_.outputs[states_[from_]] != 0);
      if (!machine_.tracks.empty()) follow(0, states_[from_]);
    }
    return std::move(result_);
  }

 private:
  void follow(std::size_t layer, finite::Index node) {
    const std::size_t target = (layer + 1) % machine_.tracks.size();
    for (std::size_t digit = 0; digit < machine_.radix; ++digit) {
      const finite::Index next = machine_.next(layer, node, digit);
      if (dead_[target][next] != 0) continue;
      letter_.push_back(static_cast<Digit>(digit));
      if (target != 0) {
        follow(target, next);
      } else {
        const auto entry = numbers_.try_emplace(next, states_.size());
        if (entry.second) states_.push_back(next);
        result_.transitions.push_back({from_, letter_, entry.first->second});
        Budget::allow_memory(result_.transitions.size(), Question::kMaxTransitions, "transitions");
      }
      letter_.pop_back();
    }
  }

  const finite::Machine& machine_;
  std::vector<std::vector<char>> dead_;
  std::vector<finite::Index> states_{0};
  std::map<finite::Index, std::size_t> numbers_{{0, 0}};
  std::size_t from_ = 0;
  Digits letter_;
  SolutionAutomaton result_;
};

}  // namespace

Question::Question(std::string_view formula)
    : statement_(formula), syntax_(parse_syntax(formula, Relations())) {
  syntax_.failure = negation_of(std::move(syntax_.failure));
}

std::vector<Variable> Question::unknowns() const {
  std::vector<Variable> unknowns = statement_.inputs();
  unknowns.resize(syntax_.inputs.size());
  return unknowns;
}

Solutions Question::solutions(std::int64_t p, std::size_t count, const Limits& limits) const {
  Solutions found;
  found.limit = limit_of(limits, [&] {
    if (!is_arithmetic(syntax_)) refuse_undecidable(statement_);
    found.smallest = cases_at(syntax_, p, count + 1);
  });
  found.has_more = found.smallest.size() > count;
  if (found.has_more) found.smallest.pop_back();
  // An equivalence with `true` keeps the quantifiers of the formula from becoming inputs.
  const Formula closed{.shape = Shape::equivalence,
                       .parts = {{.shape = Shape::conjunction}, syntax_.failure}};
  const Statement denial({syntax_.variables, syntax_.inputs, closed}, "");
  for (std::size_t i = 0; i < std::min(found.smallest.size(), kReplayedSolutions); ++i) {
    if (holds_on_oracles(denial, found.smallest[i]) == true)
      throw std::logic_error("the oracles reject the solution " + describe(denial, found.smallest[i]));
  }
  return found;
}

SolutionAutomaton Question::automaton(std::int64_t p, const Limits& limits) const {
  SolutionAutomaton automaton;
  automaton.limit = limit_of(limits, [&] {
    refuse_undecidable(statement_);
    const finite::Machine machine = machine_of_cases(syntax_, finite::Numeration::of_p(p));
    automaton = Unfolding(machine).automaton();
  });
  automaton.p = p;
  for (const Variable& unknown : unknowns()) automaton.names.push_back(unknown.name);
  return automaton;
}

}  // namespace metallic::proofs
