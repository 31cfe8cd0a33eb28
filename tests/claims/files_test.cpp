#include <gtest/gtest.h>

#include "support/program.hpp"

// Users' files, as a user meets them.
namespace metallic::testing {
namespace {

const std::string kSample = source_path("tests/claims/samples/version-1.metallic");

TEST(Files, KeepTheirVerdictsThroughShardsReportAndReplay) {
  const Scratch scratch;
  for (const std::string part : {"1", "2"}) {
    const Finished shard =
        run_metallic({"check", kSample, "--shard", part + "/2", "-o", scratch.path(part + ".json")});
    ASSERT_EQ(shard.status, 0) << shard.out << shard.err;
  }
  ASSERT_EQ(
      run_metallic({"report", scratch.path("1.json"), scratch.path("2.json"), "-o", scratch.path("all.json")})
          .status,
      0);
  const Finished replay = run_metallic({"replay", scratch.path("all.json")});
  EXPECT_EQ(replay.status, 0) << replay.out << replay.err;
  EXPECT_TRUE(contains(replay.out, "5 refuted")) << replay.out;
  const std::string page = run_metallic({"report", scratch.path("all.json"), "--format", "html"}).out;
  EXPECT_TRUE(contains(page, "&lt;b&gt;compare"));
  EXPECT_TRUE(contains(page, "which no automaton reads"));
}

TEST(Files, AFailureHasStatusOneAndACommandThatShowsItAgain) {
  const Scratch scratch;
  const std::string file = scratch.write("my file.metallic", "claim wrong := father(n) != 7;\n");
  const Finished first = run_metallic({"check", file});
  EXPECT_EQ(first.status, 1);
  const std::size_t at = first.out.find("metallic check ", first.out.find("replay"));
  const Finished again = run_shell(first.out.substr(at, first.out.find('\n', at) - at));
  EXPECT_EQ(again.status, 1);
  EXPECT_TRUE(contains(again.out, "p = 5, n = 0")) << again.out << again.err;
}

TEST(Files, AFailureAtAnotherPIsNeitherAProofNorARefutation) {
  const Scratch scratch;
  const std::string file = scratch.write("a.metallic",
                                         "claim a := p != 5;\nalgorithm b() returns r: code ensures r = 0 "
                                         "begin if p = 5 then r := 1; end if; end;");
  const Finished run = run_metallic({"check", file, "--p", "7"});
  EXPECT_EQ(run.status, 0);
  EXPECT_TRUE(contains(run.out, "2 tested")) << run.out;
}

TEST(Files, ALoopThatIsNotShownToEndNeverPasses) {
  const Scratch scratch;
  const std::string file = scratch.write(
      "a.metallic",
      "algorithm a(n: code) returns k: place begin k := 1; while n(0) = 1 loop k := 2 * k; end loop; end;");
  EXPECT_EQ(run_metallic({"check", file}).status, 3);
}

std::string output_on(const std::string& text) {
  const Scratch scratch;
  return run_metallic({"check", scratch.write("a.metallic", text)}).out;
}

TEST(Files, AClaimBeyondTheDecidablePartIsTriedAtItsLiterals) {
  for (const char* formula : {"p != 1234567 or level(n + 1) < 0", "length(n) < 0 or n != 4242",
                              "digit(n, 3) != 4242", "length(n) != 777", "digit_sum(n) != 4242"})
    EXPECT_TRUE(contains(output_on(std::string("claim a := ") + formula + ";"), "1 refuted")) << formula;
}

TEST(Files, ASmallCaseThatIsLeftOpenIsNoPass) {
  EXPECT_TRUE(contains(output_on("claim a := exists m: m * m = n;"), "1 refuted"));
  EXPECT_TRUE(contains(output_on("claim a := n != 3 or exists m: digit_sum(m) > m;"), "1 unknown"));
}

TEST(Files, AFaultThatNeedsTwoLiteralsAtOnceIsFound) {
  for (const std::string fault : {"j = 40 and a(j) = 4242", "j = 400 and p = 1234567"}) {
    EXPECT_TRUE(contains(
        output_on("algorithm a(a: code) returns r: code ensures r = a begin for j in 0 .. top(a) loop "
                  "if not (" +
                  fault + ") then r(j) := a(j); end if; end loop; end;"),
        "1 refuted"))
        << fault;
  }
}

TEST(Files, ASlowAlgorithmGetsFewerSmallCasesAndSaysSo) {
  const Scratch scratch;
  const std::string file = scratch.write(
      "a.metallic",
      "algorithm a(n: code) returns k: integer begin while k < 100000 loop k := k + 1; end loop; end;");
  EXPECT_TRUE(contains(run_metallic({"check", file, "--p", "5", "--effort", "quick", "--format", "json"}).out,
                       "the 3 smallest inputs or more"));
}

TEST(Files, TheProversCounterexampleReplacesALargerOne) {
  EXPECT_TRUE(contains(output_on("claim a := n < 1000;"), "p = 5, n = 1.0.0.0.0.1.1.2"));
}

TEST(Files, BadFilesAreRefusedWithTheirCause) {
  const Scratch scratch;
  const std::string one = scratch.write("one.metallic", "claim a := true;");
  for (const auto& refusal : std::vector<std::pair<std::string, std::string>>{
           {scratch.write("two.metallic", "\xEF\xBB\xBF\r\nclaim a := true;\r\n"), "is declared in both"},
           {scratch.write("bad.metallic", "\r\nclaim b := fater(n) = 1;"),
            "bad.metallic:2:12: 'fater' is not defined"},
           {scratch.path("none.metallic"), "none.metallic"},
           {scratch.write("a.txt", ""), "must end in .metallic"},
           {"b", "no claim or source is called 'b'"}}) {
    const Finished run = run_metallic({"check", one, refusal.first});
    EXPECT_EQ(run.status, 2);
    EXPECT_TRUE(contains(run.err, refusal.second)) << run.err;
  }
}

TEST(Files, ListExplainAndEvalTakeThem) {
  EXPECT_TRUE(contains(run_metallic({"list", kSample, "copy"}).out, "with r = n"));
  EXPECT_TRUE(
      contains(run_metallic({"explain", kSample, "endless"}).out, "never stops: the loop in line 27"));
  EXPECT_EQ(run_metallic({"eval", "--file", kSample}, "total 7 4.0.4\nadd 7 1 1\nhalf 7 1\n").out,
            "8\n2\nerror half is an operation, which has no body to run\n");
}

TEST(Files, TheCheckerAcceptsTheCertificatesOfWhatIsProved) {
  const Scratch scratch;
  ASSERT_EQ(
      run_metallic({"check", kSample, "copy", "holds", "fails", "--certificates", scratch.path("c")}).status,
      0);
  const Finished checked = run_metallic({"certify", scratch.path("c/copy.cert"), scratch.path("c/holds.cert"),
                                         scratch.path("c/_lemma.code-order.cert")});
  EXPECT_EQ(checked.status, 0) << checked.out << checked.err;
  EXPECT_TRUE(contains(checked.out, "algorithm copy"));
  EXPECT_FALSE(contains(checked.out, "claim fails"));
  EXPECT_EQ(run_metallic({"certify", scratch.path("c/fails.cert")}).status, 2);
}

}  // namespace
}  // namespace metallic::testing
