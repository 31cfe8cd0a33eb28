#include "algorithms/cost.hpp"

namespace metallic::claims {
namespace {

struct Family {
  std::string_view name;
  /// The member with k+1 digits.
  Digits (*member)(std::int64_t p, std::int64_t k);
};

/// Codes that keep two paths apart for long, or that make carries long.
const std::vector<Family>& families() {
  using cases::word_of;
  static const std::vector<Family> all{
      {"1^k",
       [](auto, auto k) {
         return word_of({{1, k + 1}});
       }},
      {"1^k.2",
       [](auto, auto k) {
         return word_of({{1, k}, {2}});
       }},
      {"1.0^k",
       [](auto, auto k) {
         return word_of({{1}, {0, k}});
       }},
      {"1.0.1^k",
       [](auto, auto k) {
         return word_of({{1}, {0}, {1, k - 1}});
       }},
      {"1.0^k.1",
       [](auto, auto k) {
         return word_of({{1}, {0, k - 1}, {1}});
       }},
      {"2.1^k",
       [](auto, auto k) {
         return word_of({{2}, {1, k}});
       }},
      {"c^k.d",
       [](auto p, auto k) {
         return word_of({{p - 4, k}, {p - 3}});
       }},
      {"d.c^k",
       [](auto p, auto k) {
         return word_of({{p - 3}, {p - 4, k}});
       }},
  };
  return all;
}

struct Growth {
  const char* name;
  std::int64_t least;
  std::int64_t most;
};

Outcome check_growth(const CountedRun& run, Growth growth, const Case& in) {
  const auto steps_at = [&](std::int64_t length) {
    Machine machine(in.p);
    run(machine, families().at(static_cast<std::size_t>(in.integer("family"))).member(in.p, length - 1));
    return machine.steps();
  };
  // Going up decade by decade stops a quadratic algorithm before the long codes.
  std::vector<std::string> working;
  std::int64_t shorter = 0;
  for (std::int64_t decade = -1, length = 10; decade <= in.integer("length"); ++decade, length *= 10) {
    const std::int64_t steps = steps_at(length);
    working.push_back(fmt::format("On {} digits it takes {} steps.", length, steps));
    if (steps == 0 || (shorter > 0 && (steps < growth.least * shorter || steps > growth.most * shorter))) {
      return fails({growth.name, fmt::format("{} then {} steps", shorter, steps), working});
    }
    shorter = steps;
  }
  return holds();
}

Claim grows(const CountedRun& run, Growth growth, const std::vector<std::string_view>& lengths, Claim claim) {
  claim.readings.push_back(
      fmt::format("The test asks that ten times the length take between {} and {} times the steps.",
                  growth.least, growth.most));
  std::vector<std::string_view> names;
  for (const Family& family : families()) names.push_back(family.name);
  claim.domain = {cases::one_of("family", names), cases::one_of("length", lengths)};
  claim.check = [=](const Case& in) { return check_growth(run, growth, in); };
  // Enough for every family at the shortest lengths, even in a quick run.
  claim.case_scale = 0.15;
  return claim;
}

}  // namespace

Claim grows_linearly(const CountedRun& run, Claim claim) {
  return grows(run, {"linear growth", 5, 20}, {"100", "1000", "10000", "100000"}, std::move(claim));
}

Claim grows_quadratically(const CountedRun& run, Claim claim) {
  return grows(run, {"quadratic growth", 50, 200}, {"100", "1000"}, std::move(claim));
}

}  // namespace metallic::claims
