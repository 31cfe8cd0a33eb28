#include "numbers/parts.hpp"

// Lemma 1, Corollary 1 and equations (9) to (11), on the weights that the recurrence gives.
namespace metallic::claims {
namespace {

using cases::word_of;
using oracles::value_of;
using oracles::weight;

/// (p-4) (m_from + ... + m_to); 0 if there are no terms.
Number run_of_c(std::int64_t p, std::int64_t from, std::int64_t to) {
  return to < from ? Number(0) : value_of(p, word_of({{p - 4, to - from + 1}, {0, from}}));
}

/// The left side of equations (7), (8) and (9).
Number pattern_value(std::int64_t p, std::int64_t n, std::int64_t h) {
  return (p - 3) * weight(p, n + 1) + run_of_c(p, h + 1, n) + (p - 3) * weight(p, h);
}

std::string left_side_line(std::int64_t p, std::int64_t n, std::int64_t h) {
  return fmt::format("The left side is `{} + {} + {} = {}`.", Number((p - 3) * weight(p, n + 1)).str(),
                     run_of_c(p, h + 1, n).str(), Number((p - 3) * weight(p, h)).str(),
                     pattern_value(p, n, h).str());
}

/// At h = n the sum on the right runs from n+2 to n.
enum class BackwardSum { is_zero, is_negative, is_excluded };

template <BackwardSum Reading>
Outcome equation_7(const Case& in) {
  const std::int64_t p = in.p;
  const std::int64_t n = in.integer("n");
  const std::int64_t h = in.integer("h");
  if (h > n || (h == n && Reading == BackwardSum::is_excluded)) return not_applicable();
  const Number sum =
      h == n && Reading == BackwardSum::is_negative ? -run_of_c(p, n + 1, n + 1) : run_of_c(p, h + 2, n);
  const Number first = (p - 3) * weight(p, n + 1);
  const Number third = (p - 3) * weight(p, h + 1);
  const Number right = first + sum + third - weight(p, h) + weight(p, h - 1);
  return equal_numbers(right, pattern_value(p, n, h), [&] {
    return std::vector{weights_line(p, n + 1), left_side_line(p, n, h),
                       fmt::format("The right side is `{} + {} + {} - {} + {} = {}`.", first.str(), sum.str(),
                                   third.str(), weight(p, h).str(), weight(p, h - 1).str(), right.str())};
  });
}

template <int Sign>
Outcome equation_9(const Case& in) {
  const std::int64_t p = in.p;
  const std::int64_t n = in.integer("n");
  const std::int64_t h = in.integer("h");
  if (h > n) return not_applicable();
  const Number right = weight(p, n + 2) + Sign * weight(p, h - 1);
  return equal_numbers(right, pattern_value(p, n, h), [&] {
    return std::vector{weights_line(p, n + 2), left_side_line(p, n, h),
                       fmt::format("The right side is `{} {} {} = {}`.", weight(p, n + 2).str(),
                                   Sign < 0 ? '-' : '+', weight(p, h - 1).str(), right.str())};
  });
}

Outcome equation_8(const Case& in) {
  return equal_numbers(weight(in.p, in.integer("n") + 2), pattern_value(in.p, in.integer("n"), 0));
}

Outcome equation_10(const Case& in) {
  const std::int64_t k = in.integer("k");
  return equal_numbers(value_of(in.p, word_of({{1}, {0}, {1}, {0, k}})),
                       value_of(in.p, word_of({{1}, {0}})) * value_of(in.p, word_of({{1}, {0, k + 1}})));
}

Outcome equation_11(const Case& in) {
  const std::int64_t k = in.integer("k");
  const std::int64_t h = in.integer("h");
  const Digits right = h == 0 ? word_of({{1}, {0, k + 2}}) : word_of({{1}, {0, k + 2}, {1}, {0, h - 1}});
  return equal_numbers(value_of(in.p, right),
                       value_of(in.p, word_of({{in.p - 3}, {in.p - 4, k}, {in.p - 3}, {0, h}})));
}

}  // namespace

Claims identity_claims() {
  const cases::Domain n_and_h{cases::index("n"), cases::index("h")};
  const std::string left = "`d m_{n+1} + sum_{k=h+1}^n c m_k + d m_h";
  const std::string shortened = left + " = d m_{n+1} + sum_{k=h+2}^n c m_k + d m_{h+1} - m_h + m_{h-1}`.";
  return {
      {.id = "lemma-1",
       .statement = "For `0 <= h <= n`, " + shortened,
       .readings = {"A sum without terms is 0, as usual; lemma-1/signed-sum checks the other convention."},
       .domain = n_and_h,
       .check = equation_7<BackwardSum::is_zero>,
       .recorded = Verdict::refuted,
       .erratum = {"lemma-1/repaired", "Require `h < n`: at `h = n` no digit `c` is left to become `d`.",
                   Severity::edge}},
      {.id = "lemma-1/signed-sum",
       .statement = "For `0 <= h <= n`, " + shortened,
       .readings = {"At `h = n` the sum from `n+2` to `n` is read as minus its term `k = n+1`."},
       .domain = n_and_h,
       .check = equation_7<BackwardSum::is_negative>,
       .proof = {.lemmas = {"pattern-shortening", "pattern-shortening-at-the-top"}}},
      {.id = "lemma-1/repaired",
       .form = Form::repaired,
       .statement = "For `0 <= h < n`, " + shortened,
       .domain = n_and_h,
       .check = equation_7<BackwardSum::is_excluded>,
       .proof = {.lemmas = {"pattern-shortening"}}},
      {.id = "corollary-1",
       .statement = "For `n >= 1`, `d m_{n+1} + sum_{k=1}^n c m_k + d m_0 = m_{n+2}`.",
       .domain = {cases::index("n", 1)},
       .check = equation_8,
       .case_scale = 0.12,
       .proof = {.lemmas = {"pattern-value"}}},
      {.id = "equation-9",
       .statement = "For `0 <= h <= n`, " + left + " = m_{n+2} - m_{h-1}`.",
       .readings = {"The range of `h` is that of Lemma 1, from which the equation is derived."},
       .domain = n_and_h,
       .check = equation_9<-1>,
       .recorded = Verdict::refuted,
       .erratum = {"equation-9/repaired", "Add `m_{h-1}` instead of subtracting it.", Severity::slip}},
      {.id = "equation-9/repaired",
       .form = Form::repaired,
       .statement = "For `0 <= h <= n`, " + left + " = m_{n+2} + m_{h-1}`.",
       .domain = n_and_h,
       .check = equation_9<+1>,
       .proof = {.lemmas = {"pattern-value"}}},
      {.id = "equation-10",
       .statement = "The value of `1 0` times that of `1 0^{k+1}` is the value of `1 0 1 0^k`.",
       .domain = {cases::index("k")},
       .check = equation_10,
       .case_scale = 0.12,
       .proof = {.lemmas = {"overflow-carry"}}},
      {.id = "equation-11",
       .statement = "The words `d c^k d 0^h` and `1 0^{k+2} 1 0^{h-1}` have the same value.",
       .readings = {"At `h = 0` the exponent would be negative; the right side is then `1 0^{k+2}`, as the "
                    "paper says just before."},
       .domain = {cases::index("k"), cases::index("h")},
       .check = equation_11,
       .proof = {.lemmas = {"pattern-value"}}},
  };
}

}  // namespace metallic::claims
