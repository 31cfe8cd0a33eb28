#include <gtest/gtest.h>

#include "metallic/io/shell.hpp"
#include "runs.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

class Report : public ::testing::Test {
 protected:
  void save(const std::string& name, const results::Run& run) const {
    scratch_.write(name, render(run, reports::Format::json));
  }

  /// Shard `index` of 3 of the small audit.
  static results::CheckRun shard(std::int64_t index) {
    results::CheckRun run = small_audit();
    run.shard = {index, 3};
    std::vector<results::ClaimResult> share;
    for (auto i = static_cast<std::size_t>(index - 1); i < run.claims.size(); i += 3)
      share.push_back(run.claims[i]);
    run.claims = share;
    return run;
  }

  void SetUp() override {
    for (const std::int64_t index : {1, 2, 3}) save(std::to_string(index) + ".json", shard(index));
    save("whole.json", small_audit());
  }

  Finished shell(const std::string& line) const {
    return run_shell(io::shell_command({"cd", scratch_.path()}) + " && " + line);
  }

  void expect_refusal(const std::string& arguments, const std::string& cause) const {
    const Finished finished = shell("metallic report " + arguments);
    EXPECT_EQ(finished.status, 2);
    EXPECT_TRUE(contains(finished.err, cause)) << finished.err;
  }

  Scratch scratch_;
};

TEST_F(Report, MergesShardsInAnyOrderToTheUnshardedResult) {
  EXPECT_EQ(shell("metallic report 3.json 1.json - -o merged.json < 2.json").status, 0);
  EXPECT_EQ(scratch_.read("merged.json"), scratch_.read("whole.json"));
}

TEST_F(Report, AnIncompleteMergeDoesNotPassEvenWhenSaved) {
  for (const char* format : {"text", "json", "junit", "markdown", "latex", "html"}) {
    const Finished finished = shell(std::string("metallic report 1.json 3.json --format ") + format);
    EXPECT_EQ(finished.status, 3);
    EXPECT_TRUE(contains(finished.out, "shard 2/")) << format;
  }
  EXPECT_TRUE(contains(shell("metallic report 2.json -o part.json").out, "shards 1/3, 3/3 are missing"));
  EXPECT_EQ(shell("metallic report part.json").status, 3);
}

TEST_F(Report, MissesAShardEvenWithoutAPlan) {
  results::CheckRun run = shard(1);
  run.planned.clear();
  save("1.json", run);
  EXPECT_EQ(shell("metallic report 1.json").status, 3);
}

TEST_F(Report, RefusesRepeatedAndForeignParts) {
  expect_refusal("1.json 2.json 1.json", "shard 1/3 is repeated: it is in 1.json and in 1.json");
  expect_refusal("whole.json whole.json", "the claim theorem-1 is repeated");
  expect_refusal("1.json whole.json", "its number of shards is '1', not '3'");
  results::CheckRun other = shard(2);
  other.seed = 8;
  save("other.json", other);
  expect_refusal("1.json other.json", "other.json is from another run than 1.json: its seed is '8', not '7'");
  other = shard(2);
  other.planned.pop_back();
  save("other.json", other);
  expect_refusal("1.json other.json", "its list of claims");
  save("fuzz.json", results::FuzzRun{});
  expect_refusal("1.json fuzz.json", "fuzz.json is a result of fuzz");
  expect_refusal("whole.json --against fuzz.json", "cannot be compared");
  expect_refusal("", "needs a saved result");
}

TEST_F(Report, JoinsChecksOfDifferentClaims) {
  results::CheckRun other = small_audit();
  other.claims = {true_claim("lemma-8")};
  other.planned = {"lemma-8"};
  save("other.json", other);
  const Finished finished = shell("metallic report whole.json other.json --format junit");
  EXPECT_EQ(finished.status, 0);
  EXPECT_EQ(xpath(finished.out, "count(//testcase)"), "9");
}

TEST_F(Report, ListsChangesInEveryFormat) {
  EXPECT_TRUE(
      contains(shell("metallic report whole.json --against whole.json").out, "No verdict has changed"));
  results::CheckRun old = small_audit();
  old.claims[0].verdict = results::Verdict::tested;
  old.claims[6].claim.id = "gone";
  save("old.json", old);
  const Finished mild = shell("metallic report whole.json --against old.json");
  EXPECT_EQ(mild.status, 0);
  EXPECT_TRUE(
      mild.out.ends_with("  changed   theorem-1: tested -> proved\n  new       lemma-6: tested\n"
                         "  vanished  gone: tested\n3 changes against old.json.\n"))
      << mild.out;

  old.claims[1].verdict = results::Verdict::proved;
  save("old.json", old);
  for (const char* format : {"text", "json", "junit", "markdown", "latex", "html"}) {
    const Finished finished =
        shell(std::string("metallic report whole.json --against old.json --format ") + format);
    EXPECT_EQ(finished.status, 1);
    for (const char* word : {"reversed", "vanished", "gone"})
      EXPECT_TRUE(contains(finished.out, word)) << format;
  }
}

TEST_F(Report, ReadsAFileAsWindowsSavesIt) {
  std::string utf16 = "\xff\xfe";
  for (const char c : scratch_.read("whole.json"))
    utf16 += c == '\n' ? std::string("\r\0\n\0", 4) : std::string{c, '\0'};
  scratch_.write("saved.json", utf16);
  EXPECT_EQ(shell("metallic report saved.json --format json").out, scratch_.read("whole.json"));
}

TEST_F(Report, ABadFileLeavesAnEarlierReportAlone) {
  scratch_.write("audit.html", "earlier");
  scratch_.write("cut.json", scratch_.read("whole.json").substr(0, 700));
  expect_refusal("cut.json -o audit.html", "cut.json is cut short");
  expect_refusal("absent.json -o audit.html", "cannot read absent.json");
  EXPECT_EQ(scratch_.read("audit.html"), "earlier");
}

TEST_F(Report, ShardsRunByGnuParallelMergeToTheUnshardedRun) {
  const std::string check = "metallic check equation-9 theorem-3 lemma-2 --effort quick";
  const Finished sharded =
      shell("parallel --will-cite " + check + " --shard {}/4 -o shard-{}.json ::: 1 2 3 4");
  ASSERT_EQ(sharded.status, 0) << sharded.err;
  EXPECT_EQ(shell("metallic report shard-*.json -o merged.json").status, 0);
  EXPECT_EQ(scratch_.read("merged.json"), shell(check + " --format json").out);
  EXPECT_TRUE(contains(scratch_.read("merged.json"), "\"refuted\""));
}

}  // namespace
}  // namespace metallic::testing
