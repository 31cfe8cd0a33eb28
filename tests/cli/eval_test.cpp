#include <gtest/gtest.h>

#include "support/program.hpp"

namespace metallic::testing {
namespace {

TEST(Eval, AnswersARequestGivenAsArguments) {
  const Finished run = run_metallic({"eval", "add", "7", "[4.0.4]", "1.3"});
  EXPECT_EQ(run.out, "4.2.2\n");
  EXPECT_EQ(run.status, 0);
}

TEST(Eval, ServesTheLinesAfterABadOne) {
  const Finished run = run_metallic({"eval"}, "# a comment\n\nencode 4 1\r\nencode 7 100");
  EXPECT_EQ(run.out, "error p must be between 5 and 10^18, not 4\n4.0.4\n");
  EXPECT_EQ(run.status, 2);
}

// Without the last `true`, the shell would close the requests as it starts `head`.
TEST(Eval, RepliesBeforeItWaitsForMore) {
  const Scratch scratch;
  const Finished run = run_shell("cd " + scratch.path() +
                                 " && mkfifo replies && exec 4>&1 && { echo 'encode 7 100'; timeout 60 head "
                                 "-n 1 replies >&4; true; } | metallic eval >replies");
  EXPECT_EQ(run.out, "4.0.4\n");
}

TEST(Eval, GoesOnAfterALineBeyondTheLimit) {
  const Finished run =
      run_shell("{ head -c 68000000 /dev/zero | tr '\\0' 1; printf '\\nencode 7 5\\n'; } | metallic eval");
  EXPECT_EQ(run.out, "error a line of standard input is beyond the limit of 64 MiB\n1.0\n");
  EXPECT_EQ(run.status, 2);
}

TEST(Eval, EndsQuietlyOnAClosedPipe) {
  const Finished run = run_shell("yes 'encode 7 100' | metallic eval | head -n 1");
  EXPECT_EQ(run.out, "4.0.4\n");
  EXPECT_EQ(run.err, "");
}

TEST(Eval, AFullDiskIsAnError) {
  const Finished run = run_shell("metallic eval encode 7 100 >/dev/full");
  EXPECT_TRUE(contains(run.err, "No space left")) << run.err;
  EXPECT_EQ(run.status, 2);
}

}  // namespace
}  // namespace metallic::testing
