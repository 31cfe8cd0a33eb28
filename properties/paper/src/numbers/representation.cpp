#include <algorithm>

#include "numbers/parts.hpp"

namespace metallic::claims {
namespace {

Outcome weights_grow(const Case& in) {
  const Number bound = (in.p - 3) * oracles::weight(in.p, in.integer("n") + 1);
  const Number weight = oracles::weight(in.p, in.integer("n") + 2);
  return weight > bound ? holds() : fails({"more than " + bound.str(), weight.str()});
}

/// One more than a word's value, so that the number is not known beforehand to have a word.
Outcome next_number_has_code(const Case& in) {
  const Number number = cases::number_of(in, "w") + 1;
  const Digits code = oracles::greedy_code(in.p, number);
  if (*std::max_element(code.begin(), code.end()) > in.p - 3 || cases::has_forbidden_pattern(in.p, code)) {
    return fails({"a word of digits without the pattern", cases::spell(code)});
  }
  return equal_numbers(number, oracles::value_of(in.p, code));
}

Outcome order_follows_digits(const Case& in) {
  const Digits& a = in.digits("a");
  const Digits& b = in.digits("b");
  const bool earlier = a.size() != b.size()
                           ? a.size() < b.size()
                           : std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
  const bool smaller = cases::number_of(in, "a") < cases::number_of(in, "b");
  return earlier == smaller ? holds() : fails({earlier ? "a < b" : "a >= b", smaller ? "a < b" : "a >= b"});
}

Outcome subtracts_by_complement(const Case& in) {
  const Number difference = cases::number_of(in, "a") - cases::number_of(in, "b");
  if (difference <= 0) return not_applicable();
  Digits a = in.digits("a");
  Digits b = in.digits("b");
  b.resize(a.size());
  for (; a.back() == b.back(); b.pop_back()) a.pop_back();
  const std::int64_t leading = a.back() - 1 - b.back();
  a.pop_back();
  b.pop_back();

  const Number m_k = oracles::weight(in.p, std::ssize(a));
  const Number complement = m_k - oracles::value_of(in.p, b);
  if (leading < 0 || complement < 0)
    return fails({"no negative term", fmt::format("terms {} m_k and {}", leading, complement.str())});
  return equal_numbers(leading * m_k + complement + oracles::value_of(in.p, a), difference);
}

}  // namespace

Claims representation_claims() {
  return {
      {.id = "remark-representation/growth",
       .statement = "`m_{n+2} > (p-3) m_{n+1}`, so the weights increase.",
       .domain = {cases::index("n")},
       .check = weights_grow,
       .case_scale = 0.12,
       .proof = {.lemmas = {"weights-grow"}}},
      {.id = "remark-representation/existence",
       .statement =
           "Every positive number is the value of a word of digits `0..p-3` without the pattern `d c^* d`.",
       .readings = {"Distinct weights are read as distinct places, each with a digit as its factor, as in "
                    "equation (6)."},
       .domain = {cases::word("w")},
       .check = next_number_has_code,
       .proof = {.lemmas = {"code-existence"}}},
      {.id = "remark-representation/uniqueness",
       .statement = "No two words without the pattern `d c^* d` have the same value, leading zeros aside.",
       .domain = {cases::code("a")},
       .check = [](const Case& in) { return is_code_of(in.p, in.digits("a"), cases::number_of(in, "a")); },
       .proof = {.lemmas = {"code-uniqueness"}}},
      {.id = "remark-representation/order",
       .form = Form::repaired,
       .statement = "Of two codes, the one with the smaller digit at the highest place where they differ has "
                    "the smaller value.",
       .readings = {"The paper does not state this, but compares codes on that ground."},
       .domain = {cases::code("a"), cases::code("b")},
       .check = order_follows_digits,
       .proof = {.lemmas = {"code-order"}}},
      {.id = "remark-subtraction",
       .statement = "Let `a > b` first differ at place `k`, with digits `alpha` and `beta` there and lower "
                    "parts `a_1` and `b_1`. "
                    "Then `a - b = (alpha - 1 - beta) m_k + (m_k - b_1) + a_1`, and no term is negative.",
       .readings =
           {"`k` is called the length of `[b]` but is used as its highest place; it is read as that place."},
       .domain = {cases::code("a"), cases::code("b")},
       .check = subtracts_by_complement,
       .proof = {.lemmas = {"subtraction-by-complement"}}},
  };
}

}  // namespace metallic::claims
