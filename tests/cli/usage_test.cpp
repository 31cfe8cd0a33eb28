#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "metallic/nearest.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

TEST(Usage, EachMistakeGetsOneLineAndStatusTwo) {
  for (const auto& [line, cause] : std::initializer_list<std::pair<std::string, std::string>>{
           {"", "a command is missing"},
           {"chek", "did you mean check?"},
           {"check equaton-9", "did you mean equation-9?"},
           {"check --p 4", "between 5 and 10^18"},
           {"check --p 9..5", "is empty"},
           {"check --p 5,", "decimal"},
           {"check --p 5..1000000000000", "limit of 10000"},
           {"check --p 5..6000,5..6000", "limit of 10000"},
           {"check --p", "--p"},
           {"check --seed -1", "--seed"},
           {"check --jobs 0", "--jobs"},
           {"check --effort hard", "quick, normal or deep"},
           {"check --shard 3/2", "--shard"},
           {"check --format yaml", "yaml"},
           {"check --colour", "'--colour' (see --help)"},
           {"frobnicate", "'frobnicate' (see --help)"},
           {"report --order alphabet -", "severity or paper"},
           {"report --summary --format json -", "text and markdown only"},
           {"check --jobs 1,00", "--jobs"},
           {"check -o no/such/folder/result.json", "cannot write"},
           {"check equation-9 --p 5 --input n=1", "exactly: n h"},
           {"check equation-9 --p 5 --input n=99999999 --input h=1", "limit"},
           {"check --efort quick", "did you mean --effort?"},
           {"check --p 5 --p 6", "--p is given more than once"},
           {"check -o ''", "--output is empty"},
           {"check -o audit.pdf", "no format has the extension '.pdf'"},
           {"check -o .", "Is a directory"},
           {"check -o " + std::string(300, 'a'), "name too long"},
           {"check '--a\n\033\xFF'", R"(--a\x0a\x1b\xff)"},
           {"report 'caf\xC3\xA9`\n\033\xFF'",
            "caf\xC3\xA9"
            R"(`\x0a\x1b\xff:)"},
           {"prove --file /dev/zero", "limit"},
           {"tiling --p 5 --q 4 --radius 1 --names=no", "--names takes no value"},
           {"tiling --p 5 --q 4 --radius 1 more", "no argument 'more'"},
           {"eval add 7 '[4,1]'", "missing argument"},
           {"eval ''", "empty"},
           {"eval -- encode 7 -x", "'-x'"},
           {"eval complement 7 99999999999 1", "limit"},
           {"explain", "one ID"},
           {"list nothing", "'nothing'"},
           {"eval decode 7 5", "out of range"},
           {"eval subtract 7 1 2", "negative"},
           {"eval add 7 1", "missing argument"},
       }) {
    const Finished run = run_shell("metallic " + line);
    const std::string said = run.out + run.err;
    EXPECT_EQ(run.status, 2) << line;
    EXPECT_TRUE(contains(said, cause)) << line << ": " << said;
    EXPECT_EQ(std::count(said.begin(), said.end(), '\n'), 1) << line << ": " << said;
  }
}

TEST(Usage, ACorpusPastItsLimitIsRefusedBeforeAnyRequestIsJudged) {
  const Finished run = run_shell("yes nonsense | head -n 200001 | metallic replay - -- metallic eval");
  EXPECT_EQ(run.status, 2);
  EXPECT_TRUE(contains(run.err, "limit of 200000 requests")) << run.err;
}

TEST(Usage, NumbersMayBeSpeltAsPeopleSpellThem) {
  const Finished run =
      run_shell("metallic check equation-9 --effort quick --p 5-6,10^18 --seed 1e6 --jobs 0,001");
  EXPECT_EQ(run.status, 0) << run.err;
  EXPECT_TRUE(contains(run.out, "seed 1000000")) << run.out;
  EXPECT_TRUE(contains(run_shell("metallic check equation-9 --p 5 --seed 12_345,678").err, "--seed"));
}

TEST(Usage, AListThatLooksLikeOneNumberGetsAWarning) {
  const Finished run = run_shell("metallic check equation-9 --effort quick --p 10,007");
  EXPECT_EQ(run.status, 0);
  EXPECT_TRUE(contains(run.err, "did you mean --p 10007?")) << run.err;
  EXPECT_EQ(run_shell("metallic check equation-9 --effort quick --p 5,100").err, "");
}

TEST(Usage, ANameIsSuggestedOnlyIfItIsClose) {
  const std::vector<std::string> names{"table-1", "path", "father", "subtract", "add", "first_son"};
  for (const char* far : {"table-4", "parent", "mul", "a", "", "depth"})
    EXPECT_EQ(did_you_mean(far, names), "") << far;
  for (const auto& slip : std::map<std::string, std::string>{{"Tabel 1", "table-1"},
                                                             {"ptah", "path"},
                                                             {"sub", "subtract"},
                                                             {"substract", "subtract"},
                                                             {"ad", "add"},
                                                             {"firstSon", "first_son"}})
    EXPECT_EQ(close_name(slip.first, names), slip.second) << slip.first;
}

TEST(Usage, EveryHelpHasExamples) {
  for (const std::string command : {"", "check", "list", "explain", "eval", "prove", "solve", "certify",
                                    "fuzz", "report", "replay", "draw", "tiling"}) {
    const Finished run = run_shell("metallic " + command + " --help");
    EXPECT_EQ(run.status, 0) << command;
    EXPECT_TRUE(contains(run.out, "Examples:")) << command;
  }
  EXPECT_EQ(run_metallic({"help", "eval"}).out, run_metallic({"eval", "--help"}).out);
  EXPECT_TRUE(run_metallic({"--version"}).out.starts_with("metallic "));
}

}  // namespace
}  // namespace metallic::testing
