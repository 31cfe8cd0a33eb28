#pragma once

#include "legs.hpp"
#include "lowering.hpp"
#include "metallic/conditions/conditions.hpp"

namespace metallic::conditions {

/// What is known at a point of a run: the hypotheses, and the legs that lead there.
class Context {
 public:
  explicit Context(Workspace& workspace) : workspace_(&workspace) {}

  /// What is beyond the decidable language is left out, which only makes the hypotheses weaker.
  void assume(const Formula& formula);
  /// For a formula that is already in that language.
  void assume_lowered(const Formula& formula);
  void follow(Leg leg);

  /// Whether a hypothesis is plainly false.
  bool is_void() const { return is_void_; }

  /// A condition for each conjunct that is not plainly true. Throws `Obstacle`.
  std::vector<Condition> demand(const Formula& goal, const std::string& name) const;
  Condition demand_lowered(const Formula& goal, const std::string& name) const;

 private:
  struct Hypothesis {
    Formula stated;
    Formula decidable;
    std::set<std::size_t> variables;
    /// Whether it adds numbers, which makes for large automata.
    bool is_arithmetic;
  };
  struct Passage {
    Leg leg;
    /// By the new variables that they name.
    std::map<std::set<std::size_t>, Formula> atoms{};
  };

  Formula atom_of(Passage& passage, const std::set<std::size_t>& wanted) const;
  Formula with_equations(const Formula& goal) const;
  Statement statement_of(const Formula& goal, const std::vector<const Hypothesis*>& hypotheses,
                         const std::string& name) const;

  Workspace* workspace_;
  std::vector<std::shared_ptr<const Hypothesis>> hypotheses_;
  std::vector<std::shared_ptr<Passage>> passages_;
  /// The variables that the legs read or write.
  std::set<std::size_t> touched_;
  bool is_void_ = false;
};

}  // namespace metallic::conditions
