#include "metallic/arithmetic.hpp"
#include "metallic/kit/gtest.hpp"
#include "metallic/number.hpp"
#include "running.hpp"

namespace metallic::testing {
namespace {

std::string reference(const std::string& command) { return " --reference " + io::shell_command({command}); }

TEST(Reference, IsTheOracleAndItsFailuresReplay) {
  const std::string buggy = mock("wrong p-above-2^8");
  const Fuzzed found = fuzzed("compare" + reference("metallic 'eval'"), buggy);
  EXPECT_EQ(found.failure().request, "compare 257 0 0");
  EXPECT_TRUE(says(found.failure().diagnosis, "the reference is right"));
  EXPECT_EQ(run_for_result(found.failure().replay).run.reference,
            (std::vector<std::string>{"metallic", "eval"}));

  EXPECT_TRUE(says(fuzzed("compare" + reference(buggy), "metallic eval").failure().diagnosis,
                   "the reference is wrong"));
  const Fuzzed alike = fuzzed("compare --cases 500" + reference(buggy), buggy);
  EXPECT_EQ(alike.status, 0);
  EXPECT_TRUE(says(alike.run.operations.at(0).covered, "both programs differ from the oracles"));
}

TEST(Reference, OneThatBreaksIsTheCulprit) {
  for (const std::string misdeed : {"abort p-above-2^8", "refuse p-above-2^8", "crlf", "debug-before",
                                    "twice", "second-time", "exit-after-20"}) {
    const Fuzzed found = fuzzed("compare --cases 500" + reference(mock(misdeed)), "metallic eval");
    EXPECT_EQ(found.status, 3) << misdeed;
    EXPECT_TRUE(says(found.run.undecided, "the reference is at fault")) << misdeed;
  }
  const Fuzzed hung = fuzzed("add --timeout 0.2" + reference(mock("hang")), "metallic eval");
  EXPECT_EQ(hung.status, 3);
  EXPECT_TRUE(says(hung.run.undecided, "the reference is at fault"));
  EXPECT_TRUE(says(fuzzed("add" + reference(mock("unsupported")), "metallic eval").run.undecided,
                   "reference declined"));
  EXPECT_TRUE(
      says(run_shell("metallic fuzz add --reference ./none -- true").err, "the reference: cannot start"));
  EXPECT_EQ(run_shell("metallic fuzz add --reference \"a 'b\" -- true").status, 2);
}

TEST(Reference, ShowsTheFormOfAnUndeclaredOperation) {
  const Scratch scratch;
  const std::string corpus = " --corpus " + io::shell_command({scratch.path()});
  const auto renamed = [](const std::string& operation) {
    return "sh -c 'sed -u s/^sum/" + operation + "/ | metallic eval'";
  };
  EXPECT_TRUE(says(fuzzed("sum --cases 100" + reference(renamed("add")), renamed("add")).run.ranges,
                   "sum P CODE CODE"));
  const Fuzzed found = fuzzed("sum" + corpus + reference(renamed("add")), renamed("compare"));
  EXPECT_EQ(found.failure().request, "sum 5 0 1");
  EXPECT_EQ(run_for_result(found.failure().replay).status, 1);
  EXPECT_EQ(fuzzed("add --cases 5" + corpus, "metallic eval").status, 0);
  EXPECT_TRUE(
      says(run_shell("metallic fuzz ad --reference 'metallic eval' -- true").err, "did you mean add"));
  EXPECT_TRUE(says(run_shell("metallic fuzz product -- true").err, "--spec"));
}

TEST(Reference, InTheKitIsAnotherFunction) {
  using cases::Sort;
  const cases::Operation twice = cases::declared("twice", {{Sort::code}}, {Sort::code});
  const auto by_numbers = [](const Code& a) { return encode(a.system(), 2 * decode(a)); };
  EXPECT_TRUE(kit::passes(
      kit::check_against(twice, [](const Code& a) { return add(a, a); }, by_numbers, {.cases = 200})));
  const kit::Report wrong = kit::check_against(
      twice, [](const Code& a) { return a.size() > 3 ? a : add(a, a); }, by_numbers);
  EXPECT_EQ(wrong.run.failures.at(0).request, "twice 5 1.0.0.0");
  EXPECT_THROW(kit::check_own(twice, by_numbers), Error);
}

}  // namespace
}  // namespace metallic::testing
