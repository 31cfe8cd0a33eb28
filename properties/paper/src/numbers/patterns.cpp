// What the text round Algorithms 1 and 3 says of the forbidden pattern.
#include <algorithm>

#include "numbers/parts.hpp"

namespace metallic::claims {
namespace {

using cases::word_of;

/// The lowest pattern replaced by zeros and carries, which are plain additions to the value.
template <bool CarryBelow>
Outcome replacement_keeps_value(const Case& in) {
  const Digits& word = in.digits("a");
  Digits replaced = word;
  replaced.push_back(0);
  for (auto low = replaced.begin(); low != replaced.end(); ++low) {
    if (*low != in.p - 3) continue;
    const auto high =
        std::find_if(low + 1, replaced.end(), [&](std::int64_t digit) { return digit != in.p - 4; });
    if (*high != in.p - 3) continue;
    std::fill(low, high + 1, 0);
    ++high[1];
    if (CarryBelow && low != replaced.begin()) ++low[-1];
    return equal_numbers(oracles::value_of(in.p, replaced), oracles::value_of(in.p, word), [&] {
      return std::vector{weights_line(in.p, std::ssize(word)), value_line(in.p, word),
                         value_line(in.p, cases::trimmed(replaced))};
    });
  }
  return not_applicable();
}

Outcome is_worth_weight(const Case& in, const Digits& word) {
  const std::int64_t k = in.integer("k");
  return equal_numbers(oracles::weight(in.p, k), oracles::value_of(in.p, word), [&] {
    return std::vector{weights_line(in.p, k), value_line(in.p, word)};
  });
}

Outcome ones_are_worth_weight(const Case& in) { return is_worth_weight(in, word_of({{1, in.integer("k")}})); }

Outcome both_words_are_worth_weight(const Case& in) {
  const std::int64_t k = in.integer("k");
  const Outcome code = is_worth_weight(in, word_of({{1}, {0, k}}));
  return code.failed() ? code : is_worth_weight(in, word_of({{in.p - 3}, {in.p - 4, k - 2}, {in.p - 3}}));
}

}  // namespace

Claims pattern_claims() {
  const cases::Domain words{cases::word("a")};
  const cases::Domain lengths{cases::index("k", 2)};
  return {
      {.id = "algorithm-1/pattern-remark",
       .statement =
           "A forbidden pattern may be replaced by as many zeros if one is added to the digit on its left.",
       .readings = {"The digits that replace the pattern are read as zeros."},
       .domain = words,
       .check = replacement_keeps_value<false>,
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-1/pattern-remark/repaired",
                   "Add one to the digit on its right too, as equation (11) does a little later.",
                   Severity::slip}},
      {.id = "algorithm-1/pattern-remark/repaired",
       .form = Form::repaired,
       .statement = "A forbidden pattern may be replaced by as many zeros if one is added to the digits on "
                    "both sides of it.",
       .domain = words,
       .check = replacement_keeps_value<true>,
       .proof = {.lemmas = {"pattern-value"}}},
      {.id = "algorithm-3/ones",
       .statement = "The word `1^k` stands for `m_k`.",
       .domain = lengths,
       .check = ones_are_worth_weight,
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-3/ones/repaired", "Write `1 0^k` for `1^k`.", Severity::slip}},
      {.id = "algorithm-3/ones/repaired",
       .form = Form::repaired,
       .statement = "For `k >= 2`, the words `1 0^k` and `d c^{k-2} d` both stand for `m_k`.",
       .domain = lengths,
       .check = both_words_are_worth_weight,
       .case_scale = 0.12,
       .proof = {.lemmas = {"pattern-value", "sequence-codes"}}},
  };
}

}  // namespace metallic::claims
