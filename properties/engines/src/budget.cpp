#include <fmt/format.h>

#include <cmath>

#include "engine.hpp"

namespace metallic::claims {

std::string name_of(Effort effort) {
  if (effort == Effort::quick) return "quick";
  return effort == Effort::normal ? "normal" : "deep";
}

Budget budget_of(Effort effort) {
  if (effort == Effort::quick) return {.exhaustive_cases = 120, .random_cases = 40, .max_length = 64};
  if (effort == Effort::normal) return {.exhaustive_cases = 500, .random_cases = 200, .max_length = 300};
  return {.exhaustive_cases = 10'000, .random_cases = 2000, .max_length = 600};
}

Budget budget_of(Effort effort, const Claim& claim) {
  const auto scaled = [](std::int64_t count, double scale) {
    return static_cast<std::int64_t>(std::ceil(static_cast<double>(count) * scale));
  };
  const Budget plain = budget_of(effort);
  return {scaled(plain.exhaustive_cases, claim.case_scale), scaled(plain.random_cases, claim.case_scale),
          scaled(plain.max_length, claim.length_scale)};
}

std::string describe_p(const std::vector<std::int64_t>& increasing) {
  std::string text;
  for (std::size_t first = 0, last = 0; first < increasing.size(); first = ++last) {
    while (last + 1 < increasing.size() && increasing[last + 1] == increasing[last] + 1) ++last;
    text += fmt::format("{}{}", first > 0 ? "," : "", increasing[first]);
    if (last > first) text += fmt::format("..{}", increasing[last]);
  }
  return text;
}

std::string describe_ranges(const Options& options) {
  const Budget budget = budget_of(options.effort);
  return fmt::format("p = {}{}; words of up to about {} digits", describe_p(options.p_list.listed),
                     options.p_list.samples() ? " and samples up to 10^18" : "", budget.max_length);
}

}  // namespace metallic::claims
