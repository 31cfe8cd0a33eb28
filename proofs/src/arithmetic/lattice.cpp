#include "arithmetic/lattice.hpp"

#include <algorithm>

#include "guards/budget.hpp"

namespace metallic::proofs {
namespace {

void put(Affine& form, std::size_t unknown, const Affine& value) {
  const auto own = form.factors.find(unknown);
  if (own == form.factors.end()) return;
  const Number factor = own->second;
  form.factors.erase(own);
  form.add(factor, value);
}

/// Those of the `bound` unknowns that occur in the form, the smallest factor first.
std::vector<std::size_t> by_factor(const Affine& form, const std::set<std::size_t>& bound) {
  std::vector<std::size_t> unknowns;
  for (const auto& term : form.factors) {
    if (bound.contains(term.first)) unknowns.push_back(term.first);
  }
  std::stable_sort(unknowns.begin(), unknowns.end(), [&](std::size_t a, std::size_t b) {
    return abs(form.factors.at(a)) < abs(form.factors.at(b));
  });
  return unknowns;
}

}  // namespace

void Affine::add(const Number& factor, const Affine& other) {
  for (const auto& term : other.factors) {
    if ((factors[term.first] += factor * term.second) == 0) factors.erase(term.first);
  }
  constant += factor * other.constant;
}

std::map<std::size_t, Affine> parametrization(std::set<std::size_t> bound, std::vector<Affine> equations) {
  std::map<std::size_t, Affine> forms;
  for (const std::size_t unknown : bound) forms[unknown] = Affine::of(unknown);
  for (const Affine& equation : equations) {
    for (std::vector<std::size_t> unknowns; !(unknowns = by_factor(equation, bound)).empty();) {
      Budget::tick();
      // The unknown with the smallest factor is shifted so as to take all it can from the other terms.
      const std::size_t pivot = unknowns.front();
      const Number divisor = equation.factors.at(pivot);
      Affine shifted{.constant = -(equation.constant / divisor)};
      bool divides_all = equation.constant % divisor == 0;
      for (const auto& term : equation.factors) {
        if (term.first != pivot) shifted.add(-(term.second / divisor), Affine::of(term.first));
        divides_all = divides_all && term.second % divisor == 0;
      }
      // If it takes all, the equation leaves it only the value 0.
      if (!divides_all) shifted.add(1, Affine::of(pivot));
      for (auto& form : forms) put(form.second, pivot, shifted);
      for (Affine& other : equations) put(other, pivot, shifted);
      if (unknowns.size() == 1) bound.erase(pivot);
    }
  }
  return forms;
}

}  // namespace metallic::proofs
