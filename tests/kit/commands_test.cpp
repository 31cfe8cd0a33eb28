#include "running.hpp"

namespace metallic::testing {
namespace {

TEST(Fuzz, TheReferencePassesEveryOperation) {
  const Fuzzed found = fuzzed("--cases 3600", "metallic eval");
  EXPECT_EQ(found.status, 0);
  EXPECT_EQ(found.run.cases, 3600);
  ASSERT_EQ(found.run.operations.size(), 18);
  for (const auto& operation : found.run.operations) EXPECT_EQ(operation.cases, 200) << operation.op;
}

TEST(Fuzz, KeepsToTheChosenP) {
  EXPECT_EQ(fuzzed("compare --cases 500 --p 5..256", mock("wrong p-above-2^8")).status, 0);
  EXPECT_EQ(fuzzed("compare --cases 500 --p 7,1000", mock("wrong p-above-2^8")).failure().request,
            "compare 1000 0 0");
}

TEST(Fuzz, ARunWithAFailureIsReproducible) {
  const std::string line =
      "metallic fuzz add compare --cases 900 --seed 5 --format json -- " + mock("abort p-above-2^8");
  EXPECT_EQ(run_shell(line).out, run_shell(line).out);
}

TEST(Fuzz, RefusesBadUsage) {
  for (const char* bad :
       {"ad -- true", "add", "add --", "--time 0 -- true", "--time 1e3 -- true", "--timeout nan -- true",
        "--cases -1 -- true", "--max-length 0 -- true", "--corpus /dev/null -- true"}) {
    const Finished finished = run_shell(std::string("metallic fuzz ") + bad);
    EXPECT_EQ(finished.status, 2) << bad;
    EXPECT_EQ(std::count(finished.err.begin(), finished.err.end(), '\n'), 1) << bad;
  }
}

TEST(Corpus, KeepsAFailureOnceAndSendsItFirst) {
  const Scratch scratch;
  const std::string corpus = io::shell_command({scratch.path("new/corpus")});
  const std::string buggy = mock("wrong p-above-2^8");
  EXPECT_EQ(fuzzed("compare --corpus " + corpus, buggy).status, 1);
  EXPECT_EQ(fuzzed("compare --cases 1 --corpus " + corpus, buggy).status, 1);
  EXPECT_EQ(fuzzed("compare --cases 1", buggy).status, 0);
  EXPECT_EQ(run_shell("cat " + corpus + "/*").out, "compare 257 0 0\n");
  EXPECT_EQ(run_for_result("metallic replay " + corpus + " -- " + buggy).failure().request,
            "compare 257 0 0");
  EXPECT_EQ(run_for_result("metallic replay " + corpus + " -- metallic eval").status, 0);
  EXPECT_EQ(run_for_result("metallic replay " + corpus + " -- " + mock("unsupported")).status, 3);
}

TEST(Replay, ReportsEachFailingLineOfAFileAsPeopleSaveIt) {
  const Scratch scratch;
  const std::string file = scratch.write(
      "c", "\xEF\xBB\xBF# mine\r\n\r\nCOMPARE\t300 1 2 \r\ncompare 7 1 2\r\ncompare 999 [01] 1");
  const Fuzzed found = run_for_result("metallic replay " + file + " -- " + mock("wrong p-above-2^8"));
  EXPECT_EQ(found.run.cases, 3);
  ASSERT_EQ(found.run.failures.size(), 2);
  EXPECT_EQ(found.run.failures[0].request, "compare 300 1 2");
  EXPECT_EQ(found.run.failures[1].request, "compare 999 1 1");
}

TEST(Replay, NamesABadLineAndPassesNoEmptyCorpus) {
  const Finished bad = run_metallic({"replay", "-", "--", "true"}, "add 7 1 1\nadd 7 4.4 1\n");
  EXPECT_EQ(bad.status, 2);
  EXPECT_TRUE(says(bad.err, "line 2"));
  EXPECT_EQ(run_metallic({"replay", "-", "--", "true"}, "# nothing\n").status, 3);
}

TEST(Replay, AFuzzResultKeepsTheRequestsThatComeBefore) {
  const Scratch scratch;
  const std::string file = scratch.path("fuzz.json");
  ASSERT_EQ(run_shell("metallic fuzz add -o " + file + " -- " + mock("stale-p")).status, 1);
  EXPECT_EQ(run_shell("metallic replay " + file + " -- " + mock("stale-p")).status, 1);
  EXPECT_EQ(run_shell("metallic replay " + file + " -- metallic eval").status, 0);
  EXPECT_EQ(run_shell("metallic replay " + file).status, 2);
}

TEST(Replay, AFuzzResultWithoutItsLongHistoryIsNoPass) {
  const std::string saved = run_shell("metallic fuzz add --format json -- " + mock("exit-after-20")).out;
  EXPECT_EQ(run_shell("metallic replay - -- " + mock("exit-after-20"), saved).status, 3);
}

TEST(Replay, ACheckResultMustReproduceToTheLetter) {
  std::string saved = run_metallic({"check", "equation-9", "--effort", "quick", "--format", "json"}).out;
  EXPECT_EQ(run_metallic({"replay", "-"}, saved).status, 0);
  const std::string key = "\"claimed\": \"";
  ASSERT_TRUE(says(saved, key));
  saved.insert(saved.find(key) + key.size(), "9");
  const Finished changed = run_metallic({"replay", "-"}, saved);
  EXPECT_EQ(changed.status, 1);
  EXPECT_TRUE(says(changed.err, "does not reproduce"));
}

TEST(Replay, AProveResultIsDecidedAgain) {
  const auto replayed = [](const std::string& formula) {
    return run_metallic({"replay", "-"}, run_metallic({"prove", formula, "--format", "json"}).out).status;
  };
  EXPECT_EQ(replayed("forall n: n < n + 1"), 0);
  EXPECT_EQ(replayed("forall n: n < 3"), 1);
}

}  // namespace
}  // namespace metallic::testing
