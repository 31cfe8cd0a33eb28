#include "metallic/arithmetic.hpp"

#include <algorithm>
#include <span>
#include <string>

#include "branchless.hpp"
#include "ends.hpp"
#include "metallic/error.hpp"
#include "metallic/steps/carry.hpp"
#include "metallic/steps/successor.hpp"
#include "unchecked.hpp"

namespace metallic {
namespace {

std::int8_t as_byte(Branchless carry) { return static_cast<std::int8_t>(carry.value); }

/// The code of a word whose digits are a sum or a difference. Its highest place must need no carry.
template <int Lowest>
Code settle(System system, Digits word) {
  const Branchless q = system.q();
  // Element i holds the offers of the place below i, a byte each.
  std::vector<steps::Offers<std::int8_t>> noted(word.size());
  steps::Offers<Branchless> offers{0, 0, 0};
  const std::span digits(word);
  const std::span notes(noted);
  for (std::size_t place = 0; place < digits.size(); ++place) {
    notes[place] = {as_byte(offers[0]), as_byte(offers[1]), as_byte(offers[2])};
    offers = steps::offer_step<Branchless>(q, Lowest, offers, digits[place]);
  }

  Branchless above = 0;
  Branchless here = 0;
  for (std::size_t place = digits.size(); place-- > 0;) {
    const auto& note = notes[place];
    const auto below = steps::accept_offer<Branchless>(Lowest, {note[0], note[1], note[2]}, here);
    digits[place] = steps::settled_digit<Branchless>(q, Lowest, digits[place], above, here, below).value;
    above = here;
    here = below;
  }
  return Unchecked::code(system, std::move(word));
}

Digits padded(const Digits& digits, std::size_t size) {
  Digits copy;
  copy.reserve(size);
  copy.assign(digits.begin(), digits.end());
  copy.resize(size);
  return copy;
}

}  // namespace

Code normalize(const Word& word) {
  return settle<steps::kLowestCarryOfSum>(word.system(), padded(word.digits(), word.digits().size() + 1));
}

int compare(const Code& a, const Code& b) {
  const auto order = a <=> b;
  if (order == 0) return 0;
  return order < 0 ? -1 : 1;
}

Code add(const Code& a, const Code& b) {
  require_same(a.system(), b.system());
  Digits sum = padded(a.digits(), std::max(a.size(), b.size()) + 1);
  for (std::size_t place = 0; place < b.size(); ++place) sum[place] += b.digits()[place];
  return settle<steps::kLowestCarryOfSum>(a.system(), std::move(sum));
}

Code subtract(const Code& a, const Code& b) {
  if (a < b) throw Error("the difference would be negative: the second code is the larger");
  Digits difference = padded(a.digits(), a.size() + 1);
  for (std::size_t place = 0; place < b.size(); ++place) difference[place] -= b.digits()[place];
  return settle<steps::kLowestCarryOfDifference>(a.system(), std::move(difference));
}

Code complement(std::size_t k, const Code& b) {
  const Code m = place_value(b.system(), k);
  if (m < b) throw Error("the complement would be negative: the code is larger than m_" + std::to_string(k));
  return subtract(m, b);
}

Code increment(Code code) {
  const System system = code.system();
  Digit state = steps::kUndecided;
  for (std::size_t place = 0; state == steps::kUndecided; ++place) {
    state = steps::rollover_step(system.q(), state, code[place]);
  }
  Digits digits = Unchecked::release(std::move(code));
  for (std::size_t place = 0; state != steps::kDone; ++place) {
    if (place == digits.size()) digits.push_back(0);
    const auto written = steps::increment_step(system.q(), state, digits[place]);
    state = written.state;
    digits[place] = written.digit;
  }
  return Unchecked::code(system, std::move(digits));
}

Code decrement(Code code) {
  if (code.is_zero()) throw Error("0 cannot be decremented: the result would be negative");
  const System system = code.system();
  Digits digits = Unchecked::release(std::move(code));
  Digit state = steps::kBorrow;
  for (std::size_t place = 0; state != steps::kDone; ++place) {
    const Digit above = place + 1 < digits.size() ? digits[place + 1] : 0;
    const auto written = steps::decrement_step(system.q(), state, digits[place], above);
    state = written.state;
    digits[place] = written.digit;
  }
  return Unchecked::code(system, std::move(digits));
}

Code place_value(System system, std::size_t k) {
  require_within_limit("place", k);
  return one_then_zeros(system, k);
}

Code ones(System system, std::size_t count) {
  require_within_limit("length", count);
  return all_ones(system, count);
}

}  // namespace metallic
