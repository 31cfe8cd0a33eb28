#include "running.hpp"

namespace metallic::testing {
namespace {

using Kind = results::FailureKind;

struct Misdeed {
  std::string mock_arguments;
  std::string operation;
  Kind kind;
  std::string diagnosis;
  /// Empty where the smallest request is not the point.
  std::string request{};
};

void PrintTo(const Misdeed& misdeed, std::ostream* out) { *out << misdeed.mock_arguments; }

class Misbehaviour : public ::testing::TestWithParam<Misdeed> {};

TEST_P(Misbehaviour, IsDiagnosedAndReplays) {
  const Misdeed& misdeed = GetParam();
  const std::string timeout = misdeed.kind == Kind::timeout ? " --timeout 1" : "";
  const Fuzzed found = fuzzed(misdeed.operation + " --cases 2000" + timeout, mock(misdeed.mock_arguments));
  EXPECT_EQ(found.status, 1);
  EXPECT_EQ(found.failure().kind, misdeed.kind);
  EXPECT_TRUE(says(found.failure().diagnosis, misdeed.diagnosis));
  EXPECT_TRUE(says(found.failure().request, misdeed.request));
  EXPECT_EQ(run_for_result(found.failure().replay).failure().kind, misdeed.kind);
}

INSTANTIATE_TEST_SUITE_P(
    Kit, Misbehaviour,
    ::testing::ValuesIn(std::vector<Misdeed>{
        {"wrong p-above-2^8", "compare", Kind::wrong, "expected 0, got 1", "compare 257 0 0"},
        {"refuse p-above-2^8", "compare", Kind::wrong, "refused a valid request", "compare 257 0 0"},
        {"abort p-above-2^8", "compare", Kind::crash, "signal 6", "compare 257 0 0"},
        {"hang p-above-2^8", "compare --p 5..9,257,300", Kind::timeout, "hangs", "compare 257 "},
        {"skip p-above-2^8", "compare --p 7,257", Kind::timeout, "skips the request"},
        {"no-flush", "add", Kind::timeout, "does not flush", "add 5 0 0"},
        {"no-newline", "add", Kind::timeout, "newline"},
        {"crlf", "", Kind::malformed, "CRLF"},
        {"bytes p-above-2^8", "compare", Kind::malformed, "invalid UTF-8", "compare 257 0 0"},
        {"brackets", "add", Kind::malformed, "spelling"},
        {"debug-before p-above-2^8", "compare", Kind::malformed, "extra lines", "compare 257 0 0"},
        {"debug-after p-above-2^8", "compare", Kind::malformed, "extra lines", "compare 257 0 0"},
        {"twice", "add", Kind::wrong, "twice"},
        {"flood", "add", Kind::malformed, "endless output"},
        {"second-time", "add", Kind::wrong, "differently the second time", "add 5 0 0"},
        {"stale-p", "add", Kind::wrong, "keeps state", "add 5 "},
        {"exit-after-20", "add", Kind::crash, "after 20 earlier requests"}}));

TEST(Candidate, StandardErrorIsThatOfTheShrunkRequest) {
  EXPECT_TRUE(
      says(fuzzed("compare", mock("abort p-above-2^8")).failure().stderr_tail, "dying on compare 257 0 0\n"));
}

TEST(Candidate, EndlessStandardErrorIsCutToItsTail) {
  const Fuzzed found = run_for_result(
      "metallic replay --request 'compare 5 0 0' --request 'compare 300 0 0' "
      "--timeout 0.5 -- " +
      mock("flood-errors p-above-2^8"));
  EXPECT_EQ(found.failure().request, "compare 300 0 0");
  EXPECT_TRUE(says(found.failure().stderr_tail, "still thinking\n"));
  EXPECT_LE(found.failure().stderr_tail.size(), 2000);
}

TEST(Candidate, OneThatExitsAtOnceIsReportedOnce) {
  const Fuzzed found = fuzzed("", "sh -c 'echo no such module >&2; exit 4'");
  EXPECT_EQ(found.failure().kind, Kind::crash);
  EXPECT_TRUE(says(found.failure().diagnosis, "status 4 before it read"));
  EXPECT_EQ(found.failure().stderr_tail, "no such module\n");
}

TEST(Candidate, EndlessLinesAreReportedOnce) {
  EXPECT_TRUE(says(fuzzed("", "yes").failure().diagnosis, "endless output"));
}

TEST(Candidate, OneThatCannotStartIsBadUsage) {
  const Scratch scratch;
  const std::string script = scratch.write("script", "touch " + scratch.path("ran") + "\n");
  const auto refusal = [](const std::string& command) {
    const Finished finished = run_metallic({"fuzz", "--", command});
    EXPECT_EQ(finished.status, 2);
    return finished.err;
  };
  EXPECT_TRUE(says(refusal("metallic eval"), "not passed through a shell"));
  EXPECT_TRUE(says(refusal(script), "executable"));
  run_shell("chmod +x " + io::shell_command({script}));
  EXPECT_TRUE(says(refusal(script), "#!"));
  EXPECT_NE(run_shell("test -e " + io::shell_command({scratch.path("ran")})).status, 0);
}

TEST(Candidate, ASlowStartIsNotBlamed) {
  EXPECT_EQ(fuzzed("add --cases 20 --timeout 1", "sh -c 'sleep 1.5; exec metallic eval'").status, 0);
  EXPECT_EQ(fuzzed("add --cases 20 --timeout 1", "sh -c 'cat | (sleep 1.5; metallic eval)'").status, 0);
}

TEST(Candidate, RepliesThatAreLateOnlyTogetherAreNotBlamed) {
  std::string requests;
  for (int i = 0; i < 60; ++i) requests += " --request 'add 5 0 0'";
  EXPECT_EQ(run_for_result("metallic replay --timeout 0.5" + requests + " -- " + mock("slow")).status, 0);
}

TEST(Candidate, SupportingNothingIsUndecided) {
  const Fuzzed found = fuzzed("add father", mock("unsupported"));
  EXPECT_EQ(found.status, 3);
  EXPECT_TRUE(says(found.run.undecided, "supports nothing"));
  EXPECT_FALSE(found.run.operations.at(0).supported);
}

/// Starts a helper that leaves the process group, and a plain one, and notes all three in `pids`.
constexpr const char* kFamily =
    "sh -c 'setsid sleep 600 & a=$!; sleep 600 & echo $a $! $$ >pids.new; mv pids.new pids; exec metallic "
    "eval'";

Finished in_folder(const Scratch& scratch, const std::string& script) {
  return run_shell("cd " + io::shell_command({scratch.path()}) +
                   "\nalive() { for pid in $(cat pids); do kill -0 $pid 2>/dev/null && echo $pid; done; }\n" +
                   script);
}

TEST(Processes, NoneIsLeftAfterARun) {
  const Scratch scratch;
  const Finished finished = in_folder(
      scratch, std::string("metallic fuzz add --cases 50 -- ") + kFamily + " >/dev/null; echo $?; alive");
  EXPECT_EQ(finished.out, "0\n");
  EXPECT_NE(scratch.read("pids"), "");
}

TEST(Processes, NoneIsLeftAfterASignal) {
  // A shell starts background jobs with SIGINT ignored, which env undoes.
  const std::string start = std::string("env --default-signal=INT metallic fuzz add --time 600 -- ") +
                            kFamily + " >/dev/null & harness=$!\nuntil [ -e pids ]; do sleep 0.05; done\n";
  EXPECT_EQ(in_folder({}, start + "kill -INT $harness; wait $harness; echo $?; alive").out, "130\n");
  EXPECT_EQ(in_folder({}, start + "kill -TERM $harness; wait $harness; echo $?; alive").out, "143\n");
  EXPECT_EQ(in_folder({}, start + "kill -KILL $harness; wait $harness; echo $?\n"
                                  "for i in $(seq 200); do [ -z \"$(alive)\" ] || sleep 0.1; done; alive")
                .out,
            "137\n");
}

TEST(Processes, AClosedOutputEndsQuietly) {
  const Finished finished =
      run_shell("metallic fuzz add --cases 5 -- sh -c 'sleep 0.3; metallic eval' | true");
  EXPECT_EQ(finished.err, "");
}

}  // namespace
}  // namespace metallic::testing
