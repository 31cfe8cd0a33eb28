#pragma once

#include <functional>

#include "guards/budget.hpp"
#include "guards/region.hpp"

namespace metallic::proofs {

/// A decision tree: the index of a branch in its forest, or a leaf that holds a number.
class Ref {
 public:
  static Ref leaf(std::size_t value) { return Ref(2 * value + 1); }
  static Ref branch(std::size_t index) { return Ref(2 * index); }

  bool is_leaf() const { return (bits_ & 1) != 0; }
  std::size_t value() const { return bits_ >> 1; }

  bool operator==(const Ref&) const = default;

 private:
  explicit Ref(std::size_t bits) : bits_(static_cast<std::uint32_t>(bits)) {}

  std::uint32_t bits_;
};

using LeafMap = std::function<std::size_t(std::size_t)>;

/// Decision trees over guards: functions from q and a digit for each track to numbers.
class Forest {
 public:
  struct Branch {
    const Guard* guard;
    Ref yes;
    Ref no;
  };

  std::size_t size() const { return branches_.size(); }
  Branch operator[](Ref tree) const { return branches_[tree.value()]; }

  Ref branch(const Guard* guard, Ref yes, Ref no) {
    if (yes == no) return yes;
    Budget::allow_memory(branches_.size(), 6'000'000, "branches in an automaton");
    branches_.push_back({guard, yes, no});
    return Ref::branch(branches_.size() - 1);
  }

  /// Copies what `region` can reach of a tree, putting `at_leaf(value, part of region)` for each leaf.
  template <class AtLeaf>
  Ref graft(const Forest& from, Ref tree, Region* region, const AtLeaf& at_leaf) {
    while (!tree.is_leaf()) {
      const Branch fork = from[tree];
      const Region::Split parts = region->split(fork.guard);
      if (parts.yes != nullptr && parts.no != nullptr) {
        const Ref yes = graft(from, fork.yes, parts.yes, at_leaf);
        return branch(fork.guard, yes, graft(from, fork.no, parts.no, at_leaf));
      }
      tree = parts.yes != nullptr ? fork.yes : fork.no;
    }
    return at_leaf(tree.value(), region);
  }

  /// Whether `test(value, part of region)` holds at every leaf that `region` can reach.
  template <class Test>
  bool all_leaves(Ref tree, Region* region, const Test& test) const {
    while (!tree.is_leaf()) {
      const Branch fork = (*this)[tree];
      const Region::Split parts = region->split(fork.guard);
      if (parts.yes != nullptr && parts.no != nullptr && !all_leaves(fork.yes, parts.yes, test)) return false;
      tree = parts.no != nullptr ? fork.no : fork.yes;
      region = parts.no != nullptr ? parts.no : parts.yes;
    }
    return test(tree.value(), region);
  }

  /// Copies a tree with other leaves.
  Ref copy(const Forest& from, Ref tree, const LeafMap& map);
  /// The same function on `region`, without the tests that make no difference there.
  Ref simplified(Ref tree, Region* region);
  void rename(const Renaming& renaming);

  bool tests_parameters() const;
  std::size_t value_at(Ref tree, const Point& point) const;
  /// Appends the value of each leaf.
  void list_leaves(Ref tree, std::vector<std::size_t>& values) const;

 private:
  bool agree(Ref a, Ref b, Region* region) const;

  std::vector<Branch> branches_;
};

}  // namespace metallic::proofs
