#include <gtest/gtest.h>

#include <csignal>
#include <filesystem>

#include "support/program.hpp"

namespace metallic::testing {
namespace {

const std::vector<std::string> kEveryCommand{"--help",
                                             "check equation-9 --effort quick",
                                             "list",
                                             "explain equation-9",
                                             "eval add 7 1 1",
                                             "prove true",
                                             "solve --p 5 'n < 2'",
                                             "fuzz add --cases 5 -- metallic eval",
                                             "replay --request 'add 7 1 1' -- metallic eval",
                                             "report \"$saved\"",
                                             "draw tree --p 5",
                                             "tiling --p 5 --q 4 --radius 1"};

/// Runs the line in the scratch folder, where `$saved` names a result.
Finished run_within(const Scratch& scratch, const std::string& line) {
  return run_shell("cd '" + scratch.path() + "'; saved='" +
                   source_path("tests/reports/samples/prove-1.json") + "'; " + line);
}

TEST(Surroundings, AClosedPipeEndsEveryCommandQuietlyEvenIfSigpipeIsIgnored) {
  for (const std::string& command : kEveryCommand) {
    // Descriptor 4 becomes a pipe whose only reader is gone.
    const Finished run = run_within(
        Scratch(), "mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; trap '' PIPE; exec >&4; metallic " + command);
    EXPECT_EQ(run.status, 128 + SIGPIPE) << command;
    // `tiling` names its tiling before it writes anything.
    const std::size_t start = run.err.starts_with("metallic: the tiling is") ? run.err.find('\n') + 1 : 0;
    EXPECT_EQ(run.err.substr(start), "") << command;
  }
}

TEST(Surroundings, AFullDiskIsAnErrorForEveryCommand) {
  for (const std::string& command : kEveryCommand) {
    const Finished run = run_within(Scratch(), "metallic " + command + " >/dev/full");
    EXPECT_EQ(run.status, 2) << command;
    EXPECT_TRUE(contains(run.err, "No space left")) << command;
  }
}

TEST(Surroundings, ALimitOnFileSizesIsAnErrorAndLeavesNothing) {
  const Scratch scratch;
  const Finished run = run_within(scratch, "ulimit -f 1; metallic tiling --p 5 --q 4 --radius 8 -o ball.csv");
  EXPECT_EQ(run.status, 2);
  EXPECT_TRUE(contains(run.err, "cannot write ball.csv")) << run.err;
  EXPECT_TRUE(std::filesystem::is_empty(scratch.path()));
}

TEST(Surroundings, TheResultFileDoesNotStandInForAClosedStandardOutput) {
  const Scratch scratch;
  EXPECT_EQ(run_within(scratch, "metallic report \"$saved\" -o copy.json >&-").status, 2);
  EXPECT_TRUE(scratch.read("copy.json").ends_with("}\n"));
}

TEST(Surroundings, ALogBehindADescriptorIsAppendedTo) {
  const Scratch scratch;
  scratch.write("log", "earlier\n");
  run_within(scratch,
             "metallic prove true -o /dev/stderr 2>>log; metallic draw tree --p 5 -o /dev/fd/5 5>>log");
  EXPECT_TRUE(scratch.read("log").starts_with("earlier\nproved"));
  EXPECT_TRUE(contains(scratch.read("log"), "<svg"));
}

TEST(Surroundings, AnOutputNeverReplacesAnInput) {
  const Scratch scratch;
  for (const std::string command :
       {"prove --file mine -o ./mine", "prove --file - -o mine <mine", "report mine -o mine",
        "report \"$saved\" --against mine -o mine", "replay mine -o mine", "fuzz -o mine -- sh mine",
        "fuzz -o mine --reference 'sh mine' -- cat"}) {
    scratch.write("mine", "true");
    const Finished run = run_within(scratch, "metallic " + command);
    EXPECT_EQ(run.status, 2) << command;
    EXPECT_TRUE(contains(run.err, "is also an input")) << command << ": " << run.err;
    EXPECT_EQ(scratch.read("mine"), "true") << command;
  }
}

TEST(Surroundings, AnOutputNeverReplacesAFileOfClaims) {
  const Scratch scratch;
  scratch.write("mine.metallic", "claim same := n = n;");
  const Finished run = run_within(scratch, "metallic check mine.metallic --format text -o ./mine.metallic");
  EXPECT_TRUE(contains(run.err, "is also an input")) << run.err;
  EXPECT_EQ(scratch.read("mine.metallic"), "claim same := n = n;");
}

TEST(Surroundings, ManyJobsFitUnderACapOnMemory) {
  if (run_shell("ulimit -v 1000000; metallic --version").status != 0)
    GTEST_SKIP() << "a sanitizer reserves more addresses than the cap allows";
  // Large stacks make a few threads as dear as many.
  const Finished run =
      run_shell("ulimit -v 1000000; ulimit -s 65536; metallic check lemma-5 --effort quick --p 5 --jobs 256");
  EXPECT_EQ(run.status, 0) << run.out << run.err;
}

}  // namespace
}  // namespace metallic::testing
