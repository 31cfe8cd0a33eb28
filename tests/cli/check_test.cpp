#include <gtest/gtest.h>

#include "support/program.hpp"

namespace metallic::testing {
namespace {

TEST(CheckCommand, GivesTheSameResultWhateverTheJobs) {
  const std::string line =
      "metallic check theorem-3 algorithm-4 lemma-4 library/add --effort quick --format json";
  const Finished alone = run_shell(line + " --seed 7 --jobs 1");
  ASSERT_EQ(alone.status, 0) << alone.out;
  EXPECT_EQ(run_shell(line + " --seed 7 --jobs 5").out, alone.out);
}

TEST(CheckCommand, ARunOfSkippedClaimsIsUndecided) {
  EXPECT_EQ(run_metallic({"check", "theorem-4/rule-14/wa", "--p", "5"}).status, 3);
}

TEST(CheckCommand, RunsAGivenCase) {
  const Finished run = run_shell("metallic check equation-9 --p 7 --input n=3 --input h=2");
  EXPECT_TRUE(contains(run.out, "2635")) << run.out;
  EXPECT_TRUE(contains(run.out, "2645")) << run.out;
  EXPECT_EQ(run.status, 0);
}

TEST(CheckCommand, ShowsProgressOnATerminalOnly) {
  const std::string line = "metallic check equation-9 --effort quick";
  EXPECT_EQ(run_shell(line).err, "");
  EXPECT_TRUE(contains(run_shell("script -qec '" + line + "' /dev/null").out, "[1/2]"));
}

TEST(ExplainCommand, ShowsTheCounterexampleAndTheRepair) {
  const Finished run = run_metallic({"explain", "algorithm-3"});
  for (const char* part : {"never stops", "algorithm-3/repaired", "metallic check algorithm-3 --p 5",
                           "any word with the right value passes"}) {
    EXPECT_TRUE(contains(run.out, part)) << part << "\n" << run.out;
  }
}

}  // namespace
}  // namespace metallic::testing
