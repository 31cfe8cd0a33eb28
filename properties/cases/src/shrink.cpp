#include "metallic/cases/shrink.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "metallic/cases/words.hpp"

namespace metallic::cases {
namespace {

/// `low`, and then ever closer to `value` from below.
std::vector<std::int64_t> towards(std::int64_t low, std::int64_t value) {
  std::vector<std::int64_t> steps;
  for (std::int64_t gap = value - low; gap > 0; gap /= 2) steps.push_back(value - gap);
  return steps;
}

/// Moves a value from `low..old_high` to `low..new_high`. One near the top, such as c, d or the last
/// side, stays as near the top.
std::int64_t rescaled(std::int64_t value, std::int64_t low, std::int64_t old_high, std::int64_t new_high) {
  const std::int64_t from_top = old_high - value;
  const bool near_top = from_top < value - low && from_top <= (new_high - low) / 2 + 2;
  return std::max(
      low, near_top ? new_high - from_top : std::min(value, new_high - std::min<std::int64_t>(from_top, 1)));
}

Case at_smaller_p(Case input, const Domain& domain, std::int64_t p, bool follow_top) {
  const auto move = [&](std::int64_t& value, std::int64_t low, Bound high) {
    value = follow_top ? rescaled(value, low, high.at(input.p), high.at(p)) : std::min(value, high.at(p));
  };
  for (std::size_t i = 0; i < domain.size(); ++i) {
    Value& value = input.values[i];
    if (domain[i].kind == Variable::Kind::choice && domain[i].high.adds_p)
      move(value.integer, domain[i].low.at(p), domain[i].high);
    for (std::int64_t& digit : value.digits) move(digit, 0, p_minus(3));
  }
  input.p = p;
  return input;
}

std::vector<std::int64_t> smaller_p(std::int64_t p, const PList& p_list) {
  constexpr std::ptrdiff_t kAlwaysTried = 12;
  const auto& listed = p_list.listed;
  const std::ptrdiff_t below = std::lower_bound(listed.begin(), listed.end(), p) - listed.begin();
  std::vector<std::int64_t> values(listed.begin(), listed.begin() + std::min(below, kAlwaysTried));
  for (const std::int64_t i : towards(kAlwaysTried, below))
    values.push_back(listed[static_cast<std::size_t>(i)]);
  if (p_list.samples()) {
    const std::int64_t low = values.empty() ? p_list.sampled.low : values.back() + 1;
    for (std::int64_t power = 32; power + 4 < p; power *= 2) values.push_back(power + 4);
    for (const std::int64_t between : towards(low, p)) values.push_back(between);
  }
  std::erase_if(values, [&](std::int64_t value) { return !p_list.contains(value); });
  return values;
}

/// Hands on, one by one, the smaller cases that belong to the domain.
class Shrinker {
 public:
  using Visit = std::function<bool(const Case&)>;

  Shrinker(const Case& from, const Domain& domain, const PList& p_list, const Visit& visit)
      : from_(from), domain_(domain), p_list_(p_list), visit_(visit) {}

  /// The kinds of step, the boldest first.
  static std::size_t passes(const Domain& domain) { return 2 + 2 * domain.size(); }

  /// Leaves out the first `skipped` steps of the pass, and stops as soon as the visitor returns false.
  /// Returns the number of the step at which it did.
  std::optional<std::size_t> run(std::size_t pass, std::size_t skipped = 0) {
    skipped_ = skipped;
    steps_ = 0;
    if (pass == 0) {
      cut_all_words();
    } else if (pass == 1) {
      lower_p();
    } else if (const std::size_t i = pass - 2; i < domain_.size()) {
      domain_[i].has_digits() ? cut_word(i) : lower_integer(i);
    } else {
      lower_digits(i - domain_.size());
    }
    return wanted_ ? std::nullopt : std::optional(steps_ - 1);
  }

 private:
  template <class Change>
  void offer_changed(const Change& change) {
    if (!wanted_ || steps_++ < skipped_) return;
    Case candidate = from_;
    change(candidate);
    for (Value& value : candidate.values) value.digits = trimmed(std::move(value.digits));
    if (candidate != from_ && belongs(candidate, domain_)) wanted_ = visit_(candidate);
  }

  void lower_p() {
    for (const std::int64_t p : smaller_p(from_.p, p_list_)) {
      const Case following = at_smaller_p(from_, domain_, p, true);
      const Case clamped = at_smaller_p(from_, domain_, p, false);
      offer_changed([&](Case& candidate) { candidate = following; });
      offer_changed([&](Case& candidate) { candidate = clamped == following ? from_ : clamped; });
    }
  }

  static void erase_places(Digits& digits, std::int64_t start, std::int64_t count) {
    digits.erase(digits.begin() + std::min(start, std::ssize(digits)),
                 digits.begin() + std::min(start + count, std::ssize(digits)));
  }

  /// Calls `cut(start, count)` for blocks of places that halve in size.
  template <class Cut>
  static void for_each_block(std::int64_t length, const Cut& cut) {
    for (std::int64_t count = length; count > 0; count /= 2) {
      for (std::int64_t start = 0; start < length; start += count) cut(start, count);
    }
  }

  /// A carry through two words survives only if the same places leave both, and an index that is a length
  /// follows.
  void cut_all_words() {
    std::int64_t longest = 0;
    int sized = 0;
    for (std::size_t i = 0; i < domain_.size(); ++i) {
      longest = std::max(longest, std::ssize(from_.values[i].digits));
      sized += domain_[i].kind == Variable::Kind::choice ? 0 : 1;
    }
    if (sized < 2) return;
    for_each_block(longest, [&](std::int64_t start, std::int64_t count) {
      offer_changed([&](Case& candidate) {
        for (std::size_t i = 0; i < domain_.size(); ++i) {
          Value& value = candidate.values[i];
          erase_places(value.digits, start, count);
          if (domain_[i].kind == Variable::Kind::index)
            value.integer = std::max(domain_[i].low.offset, value.integer - count);
        }
      });
    });
  }

  void cut_word(std::size_t i) {
    for_each_block(std::ssize(from_.values[i].digits), [&](std::int64_t start, std::int64_t count) {
      offer_changed([&](Case& candidate) { erase_places(candidate.values[i].digits, start, count); });
    });
  }

  void lower_integer(std::size_t i) {
    for (const std::int64_t lower : towards(domain_[i].low.at(from_.p), from_.values[i].integer)) {
      offer_changed([&](Case& candidate) { candidate.values[i].integer = lower; });
    }
  }

  /// First all digits of one value together, which keeps a run a run; then one at a time.
  void lower_digits(std::size_t i) {
    const Digits& digits = from_.values[i].digits;
    for (const std::int64_t digit : std::set<std::int64_t>(digits.begin(), digits.end())) {
      if (std::count(digits.begin(), digits.end(), digit) < 2) continue;
      for (const std::int64_t lower : lower_values(digit)) {
        offer_changed([&](Case& candidate) {
          std::replace(candidate.values[i].digits.begin(), candidate.values[i].digits.end(), digit, lower);
        });
      }
    }
    for (std::size_t place = digits.size(); place-- > 0;) {
      for (const std::int64_t lower : lower_values(digits[place])) {
        offer_changed([&](Case& candidate) { candidate.values[i].digits[place] = lower; });
      }
    }
  }

  static std::vector<std::int64_t> lower_values(std::int64_t digit) {
    std::vector<std::int64_t> values = towards(1, digit);
    if (digit > 0) values.insert(values.begin(), 0);
    return values;
  }

  const Case& from_;
  const Domain& domain_;
  const PList& p_list_;
  const Visit& visit_;
  std::size_t skipped_ = 0;
  std::size_t steps_ = 0;
  bool wanted_ = true;
};

}  // namespace

std::vector<Case> smaller_cases(const Case& from, const Domain& domain, const PList& p_list) {
  std::vector<Case> all;
  const Shrinker::Visit collect = [&](const Case& candidate) {
    all.push_back(candidate);
    return true;
  };
  Shrinker shrinker(from, domain, p_list, collect);
  for (std::size_t pass = 0; pass < Shrinker::passes(domain); ++pass) shrinker.run(pass);
  return all;
}

Case shrink(Case failing, const Domain& domain, const PList& p_list,
            const std::function<bool(const Case&)>& fails) {
  Case smaller;
  const Shrinker::Visit find = [&](const Case& candidate) {
    if (!fails(candidate)) return true;
    smaller = candidate;
    return false;
  };
  // After a step that still fails, a pass goes on near where it was. That makes it a binary search, where
  // starting over would try all the bolder steps again. Going back a little lets the steps grow again, or a
  // tiny one could be taken a million times. Only a round without any step ends the search.
  constexpr std::size_t kStepsBack = 3;
  for (bool progress = true; std::exchange(progress, false);) {
    for (std::size_t pass = 0; pass < Shrinker::passes(domain); ++pass) {
      std::size_t skipped = 0;
      while (const auto step = Shrinker(failing, domain, p_list, find).run(pass, skipped)) {
        failing = smaller;
        skipped = *step - std::min(*step, kStepsBack);
        progress = true;
      }
    }
  }
  return failing;
}

}  // namespace metallic::cases
