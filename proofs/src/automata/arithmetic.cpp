#include "automata/arithmetic.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "metallic/proofs/language.hpp"

// A state is the `Prefix` of the tracks' part of the form, and whether to accept if the word ends here: the
// constant part only counts then, at place 0.
namespace metallic::proofs {
namespace {

using SmallPrefix = Prefix<std::int64_t>;

Linear constant_part(Linear form) {
  std::fill_n(form.factors.begin(), kSlotOfQ, 0);
  return form;
}

class PrefixAutomaton {
 public:
  PrefixAutomaton(const Linear& form, std::size_t tracks)
      : constant(constant_part(form)), digits(form - constant), result_{.tracks = tracks} {}

  const Linear constant;
  const Linear digits;

  Ref state_of(SmallPrefix prefix, bool accepting) {
    Budget::allow_states(states_.size());
    return Ref::leaf(states_({static_cast<std::size_t>(prefix.value), static_cast<std::size_t>(prefix.before),
                              accepting ? 1U : 0U}));
  }

  /// `yes` and `no` give the tree for a part of the region.
  template <class Yes, class No>
  Ref test(const Atom& atom, Region* region, const Yes& yes, const No& no) {
    const Guard* guard = guard_of(atom);
    const Region::Split parts = region->split(guard);
    if (parts.yes == nullptr || parts.no == nullptr) return parts.yes != nullptr ? yes(region) : no(region);
    const Ref first = yes(parts.yes);
    return result_.forest.branch(guard, first, no(parts.no));
  }

  Automaton finish(Ref start, const std::function<Ref(SmallPrefix)>& tree_of) {
    result_.start = start;
    while (result_.states.size() < states_.size()) {
      const Indices& key = states_.key(result_.states.size());
      const Ref next = tree_of({static_cast<std::int64_t>(key[0]), static_cast<std::int64_t>(key[1])});
      result_.states.push_back({next, key[2] != 0});
    }
    return minimized(result_);
  }

 private:
  Automaton result_;
  SetNumbering states_;
};

/// The least margin that the lemma `linear-relation` allows.
std::int64_t margin_of(const Linear& form, const std::vector<bool>& is_word) {
  const auto taken = [](std::int64_t factor) { return std::max<std::int64_t>(-factor, 0); };
  std::int64_t tracks = 0;
  for (std::size_t track = 0; track < is_word.size(); ++track)
    tracks += (is_word[track] ? 2 : 1) * taken(form.factors[track]);
  std::int64_t of_q = taken(form.factors[kSlotOfQ]);
  for (std::size_t slot = kSlotOfQ + 1; slot < kSlots; ++slot) of_q += 2 * taken(form.factors[slot]);
  const std::int64_t uncovered = std::max<std::int64_t>(taken(form.constant) + 1 - tracks, 0);
  return tracks + of_q + (uncovered + kSmallestQ - 1) / kSmallestQ;
}

class RelationBuilder {
 public:
  explicit RelationBuilder(const LinearRelation& relation)
      : automaton_(relation.form, relation.is_word.size()),
        signs_(relation.signs),
        upward_(margin_of(relation.form, relation.is_word)),
        downward_(margin_of(-1 * relation.form, relation.is_word)) {}

  Automaton build() {
    constexpr std::int64_t kWidestMargins = 200;
    if (upward_ + downward_ > kWidestMargins)
      throw LimitHit(fmt::format("the factors of a sum add up past the limit of {}", kWidestMargins));
    return automaton_.finish(ending({0, 0}, 0, Region::whole()), [&](SmallPrefix prefix) {
      if (const unsigned sign = settled_sign(prefix))
        return automaton_.state_of(prefix, (signs_ & sign) != 0);
      const Linear value = prefix.value * Linear::q() - prefix.before + automaton_.digits;
      return sorted(value, prefix.value, -2 * downward_, 2 * upward_, Region::whole());
    });
  }

 private:
  /// 0 if it is open.
  unsigned settled_sign(SmallPrefix prefix) const {
    if (outweighs(prefix, upward_)) return kGreater;
    return outweighs<std::int64_t>({-prefix.value, -prefix.before}, downward_) ? kLess : 0;
  }

  /// One prefix stands for all that are settled in the same way.
  Ref ending(SmallPrefix prefix, const Linear& value, Region* region) {
    if (const unsigned sign = settled_sign(prefix)) prefix = {sign == kGreater ? upward_ : -downward_, 0};
    const auto with = [&](unsigned sign) {
      return [&, sign](Region*) { return automaton_.state_of(prefix, (signs_ & sign) != 0); };
    };
    const Linear total = value + automaton_.constant;
    return automaton_.test(at_most(1, total), region, with(kGreater), [&](Region* rest) {
      return automaton_.test(at_most(0, total), rest, with(kEqual), with(kLess));
    });
  }

  /// By bisection. The ends stand for all that is beyond them too: no open prefix is as far out as twice a
  /// margin, so those are settled.
  Ref sorted(const Linear& value, std::int64_t before, std::int64_t low, std::int64_t high, Region* region) {
    while (low < high && settled_sign({low + 1, before}) == kLess) ++low;
    while (low < high && settled_sign({high - 1, before}) == kGreater) --high;
    if (low == high) return ending({low, before}, settled_sign({low, before}) != 0 ? value : low, region);
    const std::int64_t middle = low + (high - low) / 2;
    return automaton_.test(
        at_most(value, middle), region,
        [&](Region* part) { return sorted(value, before, low, middle, part); },
        [&](Region* part) { return sorted(value, before, middle + 1, high, part); });
  }

  PrefixAutomaton automaton_;
  unsigned signs_;
  std::int64_t upward_;
  std::int64_t downward_;
};

/// It tests q and the digits apart, so that all states share a few guards.
class CongruenceBuilder {
 public:
  explicit CongruenceBuilder(const Congruence& congruence)
      : automaton_(congruence.form, congruence.tracks), modulus_(congruence.modulus) {}

  Automaton build() {
    constexpr std::int64_t kLargestModulus = 32;
    if (modulus_ > kLargestModulus)
      throw LimitHit(fmt::format("a modulus is past the limit of {}", kLargestModulus));
    const std::int64_t of_q = automaton_.constant.factors[kSlotOfQ];
    const Ref start =
        by_residue(of_q != 0 ? Linear::q() : 0, 0, Region::whole(), [&](std::int64_t q, Region* part) {
          return ending({0, 0}, q, part);
        });
    return automaton_.finish(start, [&](SmallPrefix prefix) {
      const Linear tested = of_q != 0 || prefix.value != 0 ? Linear::q() : 0;
      return by_residue(tested, 0, Region::whole(), [&](std::int64_t q, Region* region) {
        return by_residue(automaton_.digits, 0, region, [&](std::int64_t digit, Region* part) {
          const SmallPrefix next = prefix_step(q, prefix, digit);
          return ending({(next.value + modulus_) % modulus_, next.before}, q, part);
        });
      });
    });
  }

 private:
  using OnResidue = std::function<Ref(std::int64_t, Region*)>;

  /// The form has none of the residues below `first`.
  Ref by_residue(const Linear& form, std::int64_t first, Region* region, const OnResidue& then) {
    if (first == modulus_ - 1) return then(first, region);
    return automaton_.test(
        Atom::of(form - first, modulus_), region, [&](Region* part) { return then(first, part); },
        [&](Region* part) { return by_residue(form, first + 1, part, then); });
  }

  Ref ending(SmallPrefix prefix, std::int64_t q, Region* region) {
    const Linear total =
        automaton_.constant + prefix.value + automaton_.constant.factors[kSlotOfQ] * (q - Linear::q());
    return automaton_.test(
        Atom::of(total, modulus_), region, [&](Region*) { return automaton_.state_of(prefix, true); },
        [&](Region*) { return automaton_.state_of(prefix, false); });
  }

  PrefixAutomaton automaton_;
  std::int64_t modulus_;
};

}  // namespace

Automaton automaton_of(const LinearRelation& relation) { return RelationBuilder(relation).build(); }
Automaton automaton_of(const Congruence& congruence) { return CongruenceBuilder(congruence).build(); }

}  // namespace metallic::proofs
