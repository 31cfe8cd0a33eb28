#include "automata/forest.hpp"

#include <algorithm>
#include <unordered_map>

namespace metallic::proofs {

Ref Forest::copy(const Forest& from, Ref tree, const LeafMap& map) {
  if (tree.is_leaf()) return Ref::leaf(map(tree.value()));
  const Branch fork = from[tree];
  const Ref yes = copy(from, fork.yes, map);
  return branch(fork.guard, yes, copy(from, fork.no, map));
}

bool Forest::agree(Ref a, Ref b, Region* region) const {
  if (value_at(a, region->witness()) != value_at(b, region->witness())) return false;
  return all_leaves(a, region, [&](std::size_t value, Region* part) {
    return all_leaves(b, part, [&](std::size_t other, Region*) { return other == value; });
  });
}

Ref Forest::simplified(Ref tree, Region* region) {
  if (tree.is_leaf()) return tree;
  const Branch fork = (*this)[tree];
  const Region::Split parts = region->split(fork.guard);
  if (parts.no == nullptr) return simplified(fork.yes, region);
  if (parts.yes == nullptr) return simplified(fork.no, region);
  const Ref yes = simplified(fork.yes, parts.yes);
  const Ref no = simplified(fork.no, parts.no);
  if (!yes.is_leaf() && agree(no, yes, parts.no)) return yes;
  if (!no.is_leaf() && agree(yes, no, parts.yes)) return no;
  return yes == fork.yes && no == fork.no ? tree : branch(fork.guard, yes, no);
}

void Forest::rename(const Renaming& renaming) {
  std::unordered_map<const Guard*, const Guard*> images;
  for (Branch& fork : branches_) {
    const Guard*& image = images[fork.guard];
    if (image == nullptr) image = guard_of(renamed(fork.guard->atom, renaming));
    fork.guard = image;
  }
}

bool Forest::tests_parameters() const {
  return std::any_of(branches_.begin(), branches_.end(), [](const Branch& fork) {
    const auto& factors = fork.guard->atom.factors;
    return std::any_of(factors.begin() + kSlotOfQ + 1, factors.end(),
                       [](std::int32_t own) { return own != 0; });
  });
}

std::size_t Forest::value_at(Ref tree, const Point& point) const {
  while (!tree.is_leaf()) {
    const Branch fork = (*this)[tree];
    tree = fork.guard->atom.holds_at(point) ? fork.yes : fork.no;
  }
  return tree.value();
}

void Forest::list_leaves(Ref tree, std::vector<std::size_t>& values) const {
  for (; !tree.is_leaf(); tree = (*this)[tree].no) list_leaves((*this)[tree].yes, values);
  values.push_back(tree.value());
}

}  // namespace metallic::proofs
