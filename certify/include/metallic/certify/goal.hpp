#pragma once

#include <chrono>
#include <map>
#include <set>

#include "metallic/certify/scans.hpp"
#include "metallic/language/syntax.hpp"

namespace metallic::certify {

/// Twice the number of a node, plus one if it is negated. Equal formulas have equal ids.
using FormulaId = std::size_t;
inline constexpr FormulaId kTrue = 0;
inline FormulaId negated(FormulaId formula) { return formula ^ 1; }
inline bool is_negated(FormulaId formula) { return (formula & 1) != 0; }

/// What an atom says of its variables: a scan, a pattern or a definition.
struct Relation {
  /// Equal only for equal relations, in any goal.
  std::string identity{};
  /// The zeros that are appended to each argument before the scan or the pattern reads it.
  std::vector<int> offsets{};
  language::Scan scan{};
  std::shared_ptr<const language::Pattern> pattern{};
  /// In which the arguments are the variables from `first_variable` on.
  std::optional<FormulaId> definition{};
  std::size_t first_variable = 0;
};

/// Of no argument.
Relation truth_relation();
/// Of any word, or of a code.
Relation domain_relation(bool is_word);
Relation echo_relation(int low, int high);

/// A statement without terms: atoms, conjunctions, negations and existential quantifiers.
class Goal {
 public:
  struct Node {
    enum class Kind { all, atom, exists };

    Kind kind = Kind::all;
    std::string relation{};
    /// The arguments of an atom, or the variable of a quantifier.
    std::vector<std::size_t> variables{};
    std::vector<FormulaId> parts{};

    bool operator<(const Node& other) const;
  };

  Goal() { all({}); }

  FormulaId atom(const std::string& relation, const std::vector<std::size_t>& variables);
  /// The order, the grouping and repeats of the parts make no difference.
  FormulaId all(const std::vector<FormulaId>& parts);
  /// The body itself if the variable is not free in it.
  FormulaId exists(std::size_t variable, FormulaId body);

  const Node& node(FormulaId formula) const { return entries_[formula / 2].node; }
  bool mentions(FormulaId formula, std::size_t variable) const;

  /// What a counterexample satisfies.
  FormulaId failure = kTrue;
  std::map<std::string, Relation> relations;
  /// For each variable: those of the statement, then those of its subterms and definitions.
  std::vector<bool> is_word;
  /// The variables whose quantifier in `failure` could stand in front.
  std::set<std::size_t> outer;

 private:
  struct Entry {
    Node node;
    std::set<std::size_t> free;
  };

  FormulaId id_of(const Node& node);

  std::map<Node, FormulaId> ids_;
  std::vector<Entry> entries_;
};

/// Leaves out the quantifiers of the outer variables in `opened`. Throws `Error` for what has no automaton.
Goal goal_of(const language::Statement& statement, const PRange& range,
             const std::set<std::size_t>& opened = {});

/// Whether it has no symbol of codes or trees, so that a solver can be asked as it stands.
bool is_arithmetic(const language::Statement& statement);
/// Whether the rule `arithmetic` proves it within the time.
bool holds_by_arithmetic(const language::Statement& statement, const PRange& range,
                         std::chrono::milliseconds time);

}  // namespace metallic::certify
