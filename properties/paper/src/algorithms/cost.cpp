#include <fmt/format.h>

#include "algorithms/judges.hpp"
#include "metallic/cases/words.hpp"
#include "metallic/claims/text.hpp"

namespace metallic::claims {
namespace {

/// Codes that keep two paths apart for long, or that make carries long.
const std::vector<std::string_view> kFamilies{"1^k",     "1^k.2", "1.0^k", "1.0.1^k",
                                              "1.0^k.1", "2.1^k", "c^k.d", "d.c^k"};

/// The member with k+1 digits.
cases::Digits member_of(std::int64_t family, std::int64_t p, std::int64_t k) {
  using cases::word_of;
  const std::vector<cases::Digits> members{word_of({{1, k + 1}}),           word_of({{1, k}, {2}}),
                                           word_of({{1}, {0, k}}),          word_of({{1}, {0}, {1, k - 1}}),
                                           word_of({{1}, {0, k - 1}, {1}}), word_of({{2}, {1, k}}),
                                           word_of({{p - 4, k}, {p - 3}}),  word_of({{p - 3}, {p - 4, k}})};
  return members.at(static_cast<std::size_t>(family));
}

/// By how much the steps may grow when the length grows tenfold.
struct Growth {
  const char* name;
  std::int64_t least;
  std::int64_t most;
  std::vector<std::string_view> lengths;
};

Outcome check_growth(const language::Algorithm& algorithm, const Growth& growth, const cases::Case& in) {
  const std::int64_t longer =
      std::stoll(std::string(growth.lengths.at(static_cast<std::size_t>(in.integer("length")))));
  std::vector<std::string> working;
  std::vector<std::int64_t> steps;
  for (const std::int64_t length : {longer / 10, longer}) {
    const cases::Case code{in.p, {{"n", 0, member_of(in.integer("family"), in.p, length - 1)}}};
    steps.push_back(settled_run(algorithm, code, false, false).steps);
    working.push_back(fmt::format("On {} digits it takes {} steps.", length, steps.back()));
  }
  if (steps[1] >= growth.least * steps[0] && steps[1] <= growth.most * steps[0]) return holds();
  return fails({growth.name, fmt::format("{} then {} steps", steps[0], steps[1]), working});
}

}  // namespace

void judge_cost(Claim& claim) {
  const language::Declaration& declared = declaration_of(claim);
  if (!declared.algorithm || claim.id.find("/cost") == std::string::npos) return;
  const Growth growth = claim.id.starts_with("algorithm-8") ? Growth{"quadratic growth", 50, 200, {"100"}}
                                                            : Growth{"linear growth", 5, 20, {"100", "1000"}};
  claim.readings.push_back(
      fmt::format("A step is one test or assignment of the text, or one digit that it copies. The test asks "
                  "that ten times the length take between {} and {} times the steps.",
                  growth.least, growth.most));
  claim.domain = {cases::one_of("family", kFamilies), cases::one_of("length", growth.lengths)};
  claim.check = [&declared, growth](const cases::Case& in) {
    return check_growth(*declared.algorithm, growth, in);
  };
  // Enough for every family and length, even in a quick run.
  claim.case_scale = 0.15;
  leave_to_tests(
      claim, "Its steps are counted on the text, for eight families of codes. No bound on them is proved.");
}

}  // namespace metallic::claims
