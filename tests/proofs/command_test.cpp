#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>

#include "metallic/proofs/library.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

TEST(Prove, TheExitStatusIsTheVerdict) {
  EXPECT_EQ(run_metallic({"prove", "n < n + 1"}).status, 0);
  EXPECT_EQ(run_metallic({"prove", "n < 2"}).status, 1);
  EXPECT_EQ(run_metallic({"prove", "n <"}).status, 2);
  EXPECT_EQ(run_metallic({"prove", "--states", "3", "x + y = z"}).status, 3);
}

TEST(Prove, JsonHoldsTheCounterexampleInDecimal) {
  const Finished run =
      run_shell("metallic prove --format json 'signature(n) < 4 or drop(n) = 0' | tr -d ' \\n'");
  EXPECT_TRUE(contains(run.out, R"("verdict":"refuted")"));
  EXPECT_TRUE(contains(run.out, R"("p":"7","inputs":{"n":"9"})")) << run.out;
}

TEST(Prove, ReadsFilesAsPeopleSaveThem) {
  const Scratch scratch;
  const std::string file =
      scratch.write("f.txt", "\xEF\xBB\xBF# a comment\r\n\r\nDEF two := 2; \t\r\nFORALL n: n + two > 1\r\n");
  EXPECT_EQ(run_metallic({"prove", "--file", file}).status, 0);
  EXPECT_EQ(run_metallic({"prove", "--file", "-"}, "n > 0").status, 1);
  EXPECT_EQ(run_metallic({"prove", "--file", source_path("examples/formulas/preferred-son.txt")}).status, 0);
}

TEST(Prove, BadUsageGetsOneLine) {
  const Scratch scratch;
  const std::string large = scratch.write("large.txt", std::string(2 << 20, '\n') + "true");
  for (const std::vector<std::string>& arguments :
       std::vector<std::vector<std::string>>{{"prove"},
                                             {"prove", "n", "=", "n"},
                                             {"prove", "true", "--file", large},
                                             {"prove", "--file", large},
                                             {"prove", "--file", scratch.path("missing")},
                                             {"prove", "true", "--timeout", "0"}}) {
    const Finished run = run_metallic(arguments);
    EXPECT_EQ(run.status, 2) << run.err;
    EXPECT_EQ(std::count(run.err.begin(), run.err.end(), '\n'), 1) << run.err;
  }
}

TEST(ExportSmt, WritesTheObligationsThatWereUsed) {
  const Scratch scratch;
  ASSERT_EQ(run_metallic({"check", "library/compare", "--export-smt", scratch.path("new/smt")}).status, 0);
  const proofs::Obligation& step = proofs::Library::standard().lemma("code-bound").obligations.at(1);
  EXPECT_TRUE(contains(scratch.read("new/smt/code-bound.step.smt2"), to_smtlib(step)));
  EXPECT_FALSE(std::filesystem::exists(scratch.path("new/smt/pattern-value.step.smt2")));
  const Finished rechecked = run_shell("for file in '" + scratch.path("new/smt") +
                                       R"('/*; do cvc5 --nl-ext-tplanes "$file"; done | sort -u)");
  EXPECT_EQ(rechecked.out + rechecked.err, "unsat\n");
}

TEST(ExportSmt, ABadFolderIsBadUsage) {
  const Scratch scratch;
  const Finished run =
      run_metallic({"check", "library/compare", "--export-smt", scratch.write("file", "") + "/smt"});
  EXPECT_EQ(run.status, 2);
  EXPECT_TRUE(contains(run.err, "cannot write to the folder"));
}

TEST(ExportSmt, Cvc5AgreesOnEveryObligationAndTwin) {
  const auto answer_to = [](const proofs::Obligation& obligation) {
    const Finished run = run_shell("cvc5 --lang smt2 --nl-ext-tplanes --tlimit 60000", to_smtlib(obligation));
    return run.out + run.err;
  };
  const proofs::Library& library = proofs::Library::standard();
  int checked = 0;
  for (const std::string& name : library.names()) {
    for (const proofs::Obligation& obligation : library.lemma(name).obligations) {
      SCOPED_TRACE(name + "." + obligation.name);
      EXPECT_EQ(answer_to(obligation), "unsat\n");
      EXPECT_EQ(answer_to({"", obligation.hypotheses, obligation.twin.value_or(!proofs::always())}), "sat\n");
      ++checked;
    }
  }
  EXPECT_GE(checked, 40);
}

}  // namespace
}  // namespace metallic::testing
