#pragma once

#include <string_view>

#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

struct Solutions {
  /// By the sum of their values, then by each value in turn.
  std::vector<Assignment> smallest{};
  bool has_more = false;
  /// The limit that was hit. Unless it is empty, nothing else is known.
  std::string limit{};
};

/// The minimal automaton that reads the codes of a solution side by side, from the high end, after any
/// number of leading zeros. It starts in state 0, and its dead state is left out.
struct SolutionAutomaton {
  struct Transition {
    std::size_t from;
    std::vector<Digit> digits;
    std::size_t to;
  };

  std::int64_t p = 0;
  /// The unknowns, in the order of the digits of a transition.
  std::vector<std::string> names{};
  std::vector<bool> accepting{};
  /// By state.
  std::vector<Transition> transitions{};
  /// The limit that was hit. Unless it is empty, nothing else is known.
  std::string limit{};
};

std::string to_graphviz(const SolutionAutomaton& automaton);
/// As in Walnut's own files, the digits of a transition come in the alphabetical order of the names.
std::string to_walnut(const SolutionAutomaton& automaton);

/// A formula as a question for the values of its parameters and free variables that make it true.
class Question {
 public:
  static constexpr std::size_t kMaxTransitions = 1'000'000;

  /// Throws `Error`, naming line and column.
  explicit Question(std::string_view formula);

  std::vector<Variable> unknowns() const;
  /// The statement that it is true in every case.
  const Statement& statement() const { return statement_; }

  /// The oracles replay the first few.
  Solutions solutions(std::int64_t p, std::size_t count, const Limits& limits = {}) const;
  SolutionAutomaton automaton(std::int64_t p, const Limits& limits = {}) const;

 private:
  Statement statement_;
  /// Here `failure` is the formula itself.
  Statement::Syntax syntax_;
};

}  // namespace metallic::proofs
