#pragma once

#include "solver.hpp"
#include "trees.hpp"

namespace metallic::certify {

/// A conjunction of literals, within a range of p and with each digit in 0..q-1.
using Region = std::uint32_t;

/// Follows trees down every branch that may be taken. A branch is left out only if it holds two opposite
/// bounds on one form, or a conflict that the solver has found. To follow one in vain is never unsound, so
/// any guess may show that a branch is open.
class Regions {
 public:
  static constexpr Region kWhole = 0;
  static constexpr Region kEmpty = ~Region{0};

  /// If one part is empty, the other is the region itself.
  struct Split {
    Region yes;
    Region no;
  };

  Regions(Trees& forest, Solver& asked, const PRange& of_p);

  /// What the solver must assume while these regions are used.
  language::Condition hypothesis() const;
  /// Forgets the regions if they are many. None may be in use.
  void tidy_up();

  Split split(Region region, Literal literal);

  /// Calls `visit(leaf, part of the region)` at each leaf that the region may reach.
  template <class Visit>
  void walk(Tree tree, Region region, const Visit& visit) {
    while (!Trees::is_leaf(tree)) {
      const Trees::Fork fork = trees.fork(tree);
      const Split parts = split(region, fork.literal);
      if (parts.yes != kEmpty && parts.no != kEmpty) walk(fork.yes, parts.yes, visit);
      tree = parts.no != kEmpty ? fork.no : fork.yes;
      region = parts.no != kEmpty ? parts.no : parts.yes;
    }
    visit(tree, region);
  }

  /// What the region may reach of the tree, with the tree `at_leaf(leaf, part of the region)` for each leaf.
  Tree grafted(Tree tree, Region region, const std::function<Tree(Tree, Region)>& at_leaf);

  Trees& trees;
  Solver& solver;
  const PRange range;

 private:
  struct Entry {
    Region parent;
    Literal literal;
    /// The number of a point in it.
    std::uint32_t sample;
  };
  struct Known {
    /// The other members of each conflict that the literal is in.
    std::vector<std::vector<Literal>> conflicts{};
    /// The solver's points that satisfy it.
    std::vector<std::uint32_t> samples{};
  };

  bool holds(Literal literal, const Vector& point) const;
  bool are_opposite(Literal a, Literal b) const;
  std::optional<std::uint32_t> guessed(const std::vector<Literal>& literals, const Vector& near);
  /// A point of the region that satisfies the literal; nothing if there is none.
  std::optional<std::uint32_t> sample_with(Region region, Literal literal);

  std::vector<Entry> entries_;
  std::unordered_map<std::uint64_t, Split> splits_;
  Table<Vector> points_;
  std::unordered_map<Literal, Known> known_;
};

}  // namespace metallic::certify
