#include "certificate/offsets.hpp"

#include <algorithm>

#include "guards/budget.hpp"

namespace metallic::proofs {
namespace {

using certify::FormulaId;
using certify::Goal;

class AtomPlacer {
 public:
  AtomPlacer(const Goal& goal, const std::function<std::vector<int>(const std::string&)>& own_offsets)
      : goal_(goal), own_offsets_(own_offsets) {}

  Offsets place(FormulaId formula) {
    collect(formula);
    std::vector<std::size_t> order;
    for (auto used = uses_.rbegin(); used != uses_.rend(); ++used) order.push_back(used->first);
    const auto urgency = [&](std::size_t variable) {
      return !bound_.contains(variable) ? 0 : goal_.outer.contains(variable) ? 1 : 2;
    };
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return urgency(a) > urgency(b); });
    for (const std::size_t variable : order) {
      if (disagrees(variable)) {
        placed_.entangled.insert(variable);
      } else {
        tie(variable);
      }
    }
    // Those that need several offsets anyway go last, so that they force that on no other.
    for (const std::size_t variable : placed_.entangled) tie(variable);
    return placed_;
  }

 private:
  struct Use {
    FormulaId atom;
    int own_offset;
  };

  void collect(FormulaId formula) {
    formula -= formula % 2;
    if (!seen_.insert(formula).second) return;
    // A copy, as `own_offsets_` may add to the goal.
    const Goal::Node node = goal_.node(formula);
    for (const FormulaId part : node.parts) collect(part);
    if (node.kind == Goal::Node::Kind::exists) bound_.insert(node.variables.front());
    if (node.kind != Goal::Node::Kind::atom) return;
    const std::vector<int> offsets = own_offsets_(node.relation);
    for (std::size_t i = 0; i < offsets.size(); ++i)
      uses_[node.variables[i]].push_back({formula, offsets[i]});
    placed_.of_atoms[formula] = 0;
    groups_[formula] = formula;
  }

  int offset_of(const Use& use) const { return placed_.of_atoms.at(use.atom) + use.own_offset; }

  /// Whether two uses that move together have different offsets.
  bool disagrees(std::size_t variable) const {
    std::map<FormulaId, int> by_group;
    return std::any_of(uses_.at(variable).begin(), uses_.at(variable).end(), [&](const Use& use) {
      return by_group.try_emplace(groups_.at(use.atom), offset_of(use)).first->second != offset_of(use);
    });
  }

  void tie(std::size_t variable) {
    const Use& first = uses_[variable].front();
    for (const Use& use : uses_[variable]) {
      Budget::tick();
      const FormulaId home = groups_[first.atom];
      const FormulaId moved = groups_[use.atom];
      const int gap = offset_of(first) - offset_of(use);
      if (moved == home) continue;
      for (auto& member : groups_) {
        if (member.second != moved) continue;
        member.second = home;
        placed_.of_atoms[member.first] += gap;
      }
    }
  }

  const Goal& goal_;
  const std::function<std::vector<int>(const std::string&)>& own_offsets_;
  std::set<FormulaId> seen_;
  std::set<std::size_t> bound_;
  std::map<std::size_t, std::vector<Use>> uses_;
  /// Atoms of one group move together.
  std::map<FormulaId, FormulaId> groups_;
  Offsets placed_;
};

}  // namespace

Offsets offsets_in(const Goal& goal, FormulaId formula,
                   const std::function<std::vector<int>(const std::string&)>& own_offsets) {
  return AtomPlacer(goal, own_offsets).place(formula);
}

}  // namespace metallic::proofs
