#include <algorithm>
#include <map>

#include "logic/core.hpp"

// To compare a code with a shift of itself, an automaton would have to remember a digit, and there are more
// digits than any number of states. So the variables are shifted instead: `father(s) = n` reads s beside n 0.
namespace metallic::proofs {
namespace {

class Aligner {
 public:
  Aligner(Core& core, const std::vector<Variable>& variables)
      : core_(core),
        variables_(variables),
        uses_(core.is_word.size()),
        roles_(core.is_word.size(), Role::free) {}

  void align() {
    collect(core_.root, true);
    std::vector<bool> several(uses_.size());
    // Subterms have the highest numbers. They form trees, so they never disagree among themselves.
    for (std::size_t variable = uses_.size(); variable-- > variables_.size();) tie(variable);
    for (const Role role : {Role::inner, Role::outer, Role::free}) {
      for (std::size_t variable = variables_.size(); variable-- > 0;) {
        if (roles_[variable] != role) continue;
        several[variable] = disagrees(variable);
        if (!several[variable]) tie(variable);
      }
    }
    // Those that need several offsets anyway go last, so that they force that on no other.
    for (std::size_t variable = 0; variable < variables_.size(); ++variable) tie(variable);
    apply_shifts();
    settle_quantifiers(core_.root, several);
  }

 private:
  /// An outer variable has an existential quantifier that could stand in front.
  enum class Role { inner, outer, free };

  struct Use {
    std::size_t atom;
    int offset;
  };
  /// Atoms of one group move together.
  struct Placed {
    Node* node;
    std::size_t group;
    int shift;
  };

  void collect(Node& node, bool outer) {
    outer = outer && !node.negated && node.shape != Shape::equivalence;
    if (node.shape == Shape::exists) roles_[node.variable] = outer ? Role::outer : Role::inner;
    for (Node& part : node.parts) collect(part, outer);
    if (node.tracks.empty()) return;
    for (const Track& track : node.tracks) uses_[track.variable].push_back({atoms_.size(), track.offset});
    members_.push_back({atoms_.size()});
    atoms_.push_back({&node, atoms_.size(), 0});
  }

  /// Whether two uses that move together have different offsets.
  bool disagrees(std::size_t variable) const {
    std::map<std::size_t, int> offsets;
    return std::any_of(uses_[variable].begin(), uses_[variable].end(), [&](const Use& use) {
      const int offset = atoms_[use.atom].shift + use.offset;
      return offsets.try_emplace(atoms_[use.atom].group, offset).first->second != offset;
    });
  }

  /// Gives the uses of the variable one offset, as far as they can still move.
  void tie(std::size_t variable) {
    for (const Use& use : uses_[variable]) {
      const Use& first = uses_[variable].front();
      const int gap = atoms_[first.atom].shift + first.offset - atoms_[use.atom].shift - use.offset;
      const std::size_t home = atoms_[first.atom].group;
      const std::size_t other = atoms_[use.atom].group;
      if (home == other) continue;
      if (members_[home].size() >= members_[other].size()) {
        move(other, home, gap);
      } else {
        move(home, other, -gap);
      }
    }
  }

  void move(std::size_t group, std::size_t into, int shift) {
    for (const std::size_t atom : members_[group]) {
      atoms_[atom].group = into;
      atoms_[atom].shift += shift;
      members_[into].push_back(atom);
    }
    members_[group].clear();
  }

  void apply_shifts() {
    for (const std::vector<std::size_t>& group : members_) {
      int least = group.empty() ? 0 : atoms_[group.front()].shift;
      for (const std::size_t atom : group) least = std::min(least, atoms_[atom].shift);
      for (const std::size_t atom : group) {
        for (Track& track : atoms_[atom].node->tracks) track.offset += atoms_[atom].shift - least;
      }
    }
  }

  void settle_quantifiers(Node& node, const std::vector<bool>& several) {
    if (node.shape == Shape::exists && several[node.variable]) {
      if (roles_[node.variable] == Role::outer) node.shape = Shape::conjunction;
      if (roles_[node.variable] == Role::inner) core_.entangled.insert(node.variable);
    }
    for (Node& part : node.parts) settle_quantifiers(part, several);
  }

  Core& core_;
  const std::vector<Variable>& variables_;
  std::vector<std::vector<Use>> uses_;
  std::vector<Role> roles_;
  std::vector<Placed> atoms_;
  std::vector<std::vector<std::size_t>> members_;
};

}  // namespace

void align(Core& core, const std::vector<Variable>& variables) { Aligner(core, variables).align(); }

}  // namespace metallic::proofs
