#include <gtest/gtest.h>

#include "metallic/io/shell.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

/// What bash offers for the last of the words.
std::string offered(const std::string& words) {
  const std::string script =
      "source <(metallic --bash-completion); COMP_WORDS=(metallic " + words +
      "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _metallic metallic; echo ${COMPREPLY[*]}";
  return run_shell(io::shell_command({"bash", "-c", script})).out;
}

TEST(Completion, OffersCommandsOptionsValuesAndIds) {
  EXPECT_EQ(offered("rep"), "report replay\n");
  EXPECT_EQ(offered("check --ef"), "--effort\n");
  EXPECT_EQ(offered("check --effort ''"), "quick normal deep\n");
  EXPECT_EQ(offered("report --format = j"), "json junit\n");
  EXPECT_EQ(offered("report --order ''"), "severity paper\n");
  EXPECT_EQ(offered("solve --format ''"), "text json dot walnut\n");
  EXPECT_EQ(offered("fuzz --tree ''"), "white black all\n");
  EXPECT_EQ(offered("fuzz di"), "distance\n");
  EXPECT_EQ(offered("draw ''"), "tree tiling\n");
  EXPECT_TRUE(contains(offered("explain equation-9/"), "equation-9/repaired"));
}

TEST(Completion, LeavesFilesAndTheCandidateToBash) {
  EXPECT_EQ(offered("check -o eq"), "\n");
  EXPECT_EQ(offered("fuzz -- python3 --s"), "\n");
}

TEST(ManualPage, IsSetWithoutWarningsAndHoldsTheHelp) {
  const Finished page = run_shell("metallic --man-page | groff -man -ww -Tascii -P-cbou -rLL=200n");
  EXPECT_EQ(page.err, "");
  for (const char* part : {"metallic check [OPTION...]", "-o, --output FILE", "--shard I/N", "Exit status",
                           "metallic prove 'forall n: n >= 1 -> father(append0(n)) = n'", "metallic tiling"})
    EXPECT_TRUE(contains(page.out, part)) << part;
}

}  // namespace
}  // namespace metallic::testing
