#include "guards/atom.hpp"

#include <algorithm>
#include <cstdlib>
#include <mutex>
#include <numeric>
#include <unordered_map>

#include "guards/budget.hpp"

namespace metallic::proofs {
namespace {

// Small enough that no sum of two products overflows.
constexpr std::int64_t kLargestFactor = 1 << 20;
constexpr std::int64_t kLargestConstant = 1 << 30;

std::int32_t narrowed(std::int64_t value, std::int64_t largest) {
  if (std::abs(value) > largest) throw LimitHit("a number in a guard passed the limit of its size");
  return static_cast<std::int32_t>(value);
}

std::int64_t residue(std::int64_t value, std::int64_t modulus) {
  return (value % modulus + modulus) % modulus;
}

Atom constant_atom(bool truth) { return {.constant = truth ? 0 : -1}; }

Atom divided(const Linear& form, std::int64_t modulus, std::int64_t divisor) {
  Atom atom{.modulus = narrowed(modulus / divisor, kLargestFactor)};
  for (std::size_t slot = 0; slot < kSlots; ++slot) {
    if (form.factors[slot] != 0) atom.factors[slot] = narrowed(form.factors[slot] / divisor, kLargestFactor);
  }
  atom.constant = narrowed((form.constant - residue(form.constant, divisor)) / divisor, kLargestConstant);
  return atom;
}

std::int64_t common_divisor(const Linear& form, std::int64_t divisor) {
  for (const std::int64_t factor : form.factors) {
    if (factor != 0 && divisor != 1) divisor = std::gcd(divisor, factor);
  }
  return divisor;
}

Linear reduced(Linear form, std::int64_t modulus) {
  for (std::int64_t& factor : form.factors) factor = residue(factor, modulus);
  form.constant = residue(form.constant, modulus);
  return form;
}

Atom congruence(const Linear& form, std::int64_t modulus) {
  const std::int64_t size = std::abs(modulus);
  const std::int64_t divisor = common_divisor(form, size);
  if (form.constant % divisor != 0) return constant_atom(modulus < 0);
  if (divisor == size) return constant_atom(modulus > 0);
  Atom atom = divided(reduced(form, size), modulus, divisor);
  if (atom.modulus == -2) {
    atom.modulus = 2;
    atom.constant = 1 - atom.constant;
  }
  return atom;
}

struct HashOfAtom {
  std::size_t operator()(const Atom& atom) const {
    auto hash = static_cast<std::size_t>(atom.constant) * 1'000'003 + static_cast<std::size_t>(atom.modulus);
    for (const std::int32_t factor : atom.factors) hash = hash * 33 + static_cast<std::size_t>(factor);
    return hash;
  }
};

}  // namespace

Linear Linear::slot(std::size_t index) {
  Linear form;
  form.factors.at(index) = 1;
  return form;
}

Linear operator+(Linear a, const Linear& b) {
  for (std::size_t slot = 0; slot < kSlots; ++slot) a.factors[slot] += b.factors[slot];
  a.constant += b.constant;
  return a;
}

Linear operator*(std::int64_t factor, Linear a) {
  if (factor == 1) return a;
  for (std::int64_t& own : a.factors) own *= factor;
  a.constant *= factor;
  return a;
}

Atom Atom::of(const Linear& form, std::int64_t modulus) {
  if (modulus != 0) return congruence(form, modulus);
  const std::int64_t divisor = common_divisor(form, 0);
  return divisor == 0 ? constant_atom(form.constant >= 0) : divided(form, 0, divisor);
}

Linear Atom::form() const {
  Linear form(constant);
  std::copy(factors.begin(), factors.end(), form.factors.begin());
  return form;
}

Atom Atom::negated() const { return modulus != 0 ? of(form(), -modulus) : of(-1 - form()); }

bool Atom::holds_at(const Point& point) const {
  std::int64_t value = constant;
  for (std::size_t slot = 0; slot < kSlots; ++slot) value += factors[slot] * point[slot];
  return modulus == 0 ? value >= 0 : (value % modulus == 0) == (modulus > 0);
}

bool Atom::mentions_digits() const {
  return std::any_of(factors.begin(), factors.begin() + kSlotOfQ, [](std::int32_t own) { return own != 0; });
}

Condition to_condition(const Atom& atom) {
  Term sum = atom.constant;
  for (std::size_t slot = 0; slot < kSlots; ++slot) {
    if (atom.factors[slot] != 0) sum = sum + atom.factors[slot] * variable("x" + std::to_string(slot));
  }
  if (atom.modulus == 0) return sum >= 0;
  return atom.modulus > 0 ? sum % atom.modulus == 0 : sum % -atom.modulus != 0;
}

const Guard* guard_of(const Atom& atom) {
  static std::mutex mutex;
  static std::unordered_map<Atom, Guard, HashOfAtom> guards;
  const std::lock_guard lock(mutex);
  const auto known = guards.find(atom);
  if (known != guards.end()) return &known->second;
  Budget::allow_memory(guards.size(), 500'000, "guards");
  const Atom opposite = atom.negated();
  const std::size_t number = guards.size();
  Guard& guard = guards[atom];
  Guard& negation = guards[opposite];
  guard = {atom, &negation, number};
  negation = {opposite, &guard, number + 1};
  return &guard;
}

Cube cube_of(const Guards& guards) {
  Cube cube;
  cube.reserve(guards.size());
  for (const Guard* guard : guards) cube.push_back(guard->atom);
  return cube;
}

Atom renamed(const Atom& atom, const Renaming& renaming) {
  Linear form(atom.constant);
  for (std::size_t slot = kSlotOfQ; slot < kSlots; ++slot) form.factors[slot] = atom.factors[slot];
  for (std::size_t track = 0; track < renaming.size(); ++track) {
    if (renaming[track] != kZeroTrack) form.factors[renaming[track]] += atom.factors[track];
  }
  return Atom::of(form, atom.modulus);
}

}  // namespace metallic::proofs
