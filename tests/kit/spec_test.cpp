#include "metallic/kit/spec.hpp"

#include "metallic/arithmetic.hpp"
#include "metallic/distance.hpp"
#include "metallic/kit/gtest.hpp"
#include "metallic/number.hpp"
#include "running.hpp"

namespace metallic::testing {
namespace {

const kit::Options some{.cases = 300, .max_length = 60};

cases::Operation example(const std::string& name) {
  return kit::operation_in(source_path("examples/operations.metallic"), name);
}
cases::Operation only(const std::string& text) { return kit::parse_spec(text, "text").at(0); }

TEST(Spec, JudgesByEnsuresAndShrinks) {
  const auto half = [](const Code& n) { return encode(n.system(), decode(n) / 2); };
  EXPECT_TRUE(kit::passes(kit::check_own(example("half"), half, some)));
  const kit::Report wrong =
      kit::check_own(example("half"), [&](const Code& n) { return n.size() > 9 ? n : half(n); });
  ASSERT_EQ(wrong.run.failures.size(), 1);
  EXPECT_EQ(wrong.run.failures[0].request, "half 5 1.0.0.0.0.0.0.0.0.0");
  EXPECT_EQ(wrong.run.failures[0].expected, to_string(half(place_value(System(5), 9))));
  EXPECT_TRUE(says(wrong.run.failures[0].diagnosis, "'ensures 2 * h <= n < 2 * h + 2' does not hold"));
}

TEST(Spec, AReplyOfTheRightValueMustBeOfItsTypeAndSpelling) {
  const cases::Operation same = only("operation same(w: word) returns r: code ensures r = w;");
  EXPECT_TRUE(kit::passes(kit::check_own(same, normalize, some)));
  const auto diagnosis = [&](const auto& callable) {
    return kit::check_own(same, callable, some).run.failures.at(0).diagnosis;
  };
  EXPECT_TRUE(says(diagnosis([](const Word& word) { return word; }), "forbidden pattern"));
  EXPECT_TRUE(
      says(diagnosis([](const Word& word) { return "0." + to_string(normalize(word)); }), "leading zeros"));
}

TEST(Spec, TakesEveryTypeAndSendsOnlyWhatIsRequired) {
  const cases::Operation mixed = only(
      "operation mixed(x: number, n: node, k: 1 .. p - 2, flip: boolean) returns sum: number, more: boolean"
      "  requires x >= n ensures sum = x + n + k and (more <-> flip);");
  const auto strict = [](const Number& x, const Code& n, std::int64_t k, bool flip) {
    if (n.is_zero() || x < decode(n) || k < 1 || k > n.system().p() - 2)
      throw std::logic_error("not required");
    return std::pair(x + decode(n) + k, flip);
  };
  EXPECT_TRUE(kit::passes(kit::check_own(mixed, strict, some)));
}

TEST(Spec, AnIntegerResultMayHaveAnySize) {
  const cases::Operation minus =
      only("operation minus(a: code, b: code) returns r: integer ensures r = a - b;");
  const auto exact = [](const Code& a, const Code& b) { return Number(decode(a) - decode(b)).str(); };
  EXPECT_TRUE(kit::passes(kit::check_own(minus, exact, some)));
  const auto wrapped = [](const Code& a, const Code& b) {
    return Number((decode(a) - decode(b)) % (Number(1) << 70)).str();
  };
  EXPECT_EQ(kit::check_own(minus, wrapped, some).run.failures.size(), 1);
}

TEST(Spec, AnyOfSeveralRightTilesPasses) {
  const auto by_route = [](Tiling tiling, const Tile& a, const Tile& b) {
    return neighbour(tiling, a, route(tiling, a, b).at(0));
  };
  EXPECT_TRUE(kit::passes(kit::check_own(example("towards"), by_route, some)));
  const auto upward = [](Tiling tiling, const Tile& a, const Tile&) { return neighbour(tiling, a, 1); };
  EXPECT_EQ(kit::check_own(example("towards"), upward, some).run.failures.size(), 1);
}

TEST(Spec, AnAlgorithmWithNoEnsuresIsRun) {
  const cases::Operation shift = only(
      "algorithm shift(n: code) returns r: code begin for j in 1 .. top(n) loop r(j - 1) := n(j); end loop; "
      "end;");
  EXPECT_TRUE(kit::passes(kit::check_own(
      shift, [](const Digits& n) { return cases::dropped(n); }, some)));
  EXPECT_EQ(kit::check_own(shift, [](const Code& n) { return n; }).run.failures.at(0).expected, "0");
}

TEST(Spec, WhatIsNeverRequiredOrCannotBeJudgedIsNoPass) {
  const auto same = [](const Code& n) { return n; };
  const kit::Options short_words{.cases = 100, .max_length = 8};
  EXPECT_TRUE(says(kit::check_own(only("operation f(n: code) returns r: code requires n < n ensures r = n;"),
                                  same, short_words)
                       .run.undecided,
                   "requires"));
  cases::Operation vague = example("half");
  vague.judge = [](std::string_view line, auto) {
    return cases::Judgement{line.ends_with(".1.1") ? cases::Judgement::Kind::unknown
                                                   : cases::Judgement::Kind::right};
  };
  EXPECT_TRUE(says(kit::check_own(vague, same, short_words).run.undecided, "cannot decide"));
}

TEST(Spec, WorksWithPythonCorpusAndReplay) {
  const Scratch scratch;
  const std::string options =
      " --timeout 60 " + io::shell_command({"--spec", source_path("examples/operations.metallic"), "--python",
                                            source_path("examples/python/halves.py")});
  const std::string corpus = io::shell_command({scratch.path()});
  const Fuzzed found = run_for_result("metallic fuzz --cases 300 --corpus " + corpus + options);
  EXPECT_EQ(found.failure().op, "half");
  EXPECT_GT(found.run.operations.at(1).cases, 100);
  EXPECT_EQ(run_for_result(found.failure().replay).failure().request, found.failure().request);
  EXPECT_EQ(run_for_result("metallic replay " + corpus + options).failure().request, found.failure().request);
}

TEST(Spec, SaysWhatIsMissing) {
  const std::string spec = " --spec " + io::shell_command({source_path("examples/operations.metallic")});
  EXPECT_TRUE(says(run_shell("metallic fuzz product" + spec + " -- true").err, "--reference"));
  EXPECT_TRUE(says(run_shell("metallic fuzz halv" + spec + " -- true").err, "did you mean half"));
  EXPECT_TRUE(says(run_shell("metallic fuzz --spec - -- true", "claim c := 0 = 0;").err, "no operation"));
  EXPECT_TRUE(
      says(run_shell("metallic replay --request 'towards 5 4 0 0'" + spec + " -- true").err, "requires"));
}

}  // namespace
}  // namespace metallic::testing
