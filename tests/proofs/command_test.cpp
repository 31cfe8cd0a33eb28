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
  EXPECT_EQ(run_metallic({"prove", "--states", "3", "n >= 1 -> father(append0(n)) = n"}).status, 3);
}

TEST(Prove, JsonHoldsTheCounterexampleInDecimal) {
  const Finished run =
      run_shell("metallic prove --format json 'signature(n) < 4 or drop(n) = 0' | tr -d ' \\n'");
  EXPECT_TRUE(contains(run.out, R"("verdict":"refuted")"));
  EXPECT_TRUE(contains(run.out, R"("p":"7","inputs":{"n":"9"})")) << run.out;
}

std::string json_of_proof(const std::string& arguments) {
  return run_shell("metallic prove --format json " + arguments + " | tr -d ' \\n'").out;
}

TEST(Prove, SaysForWhichPItWasProved) {
  EXPECT_EQ(run_metallic({"prove", "--p", "6", "signature(n) < 4"}).out,
            "proved for p = 6 and all numbers\n");
  EXPECT_EQ(run_metallic({"prove", "--p", "9,6,7", "p > 5"}).out, "proved for p in 6..7,9 and all numbers\n");
  EXPECT_TRUE(contains(run_metallic({"prove", "--p", "6,9", "p < 8"}).out, "metallic prove --p 6,9 'p < 8'"));
  EXPECT_TRUE(contains(json_of_proof("--p 6 'p > 5'"), R"("p_list":"6")"));
}

TEST(Prove, ShowsTheWitnessOfATrueExists) {
  for (const std::string chosen : {"", "--p 5 "}) {
    EXPECT_TRUE(contains(json_of_proof(chosen + "'exists n: n > 2 and black(n)'"),
                         R"("witness":{"p":"5","inputs":{"n":"5"})"));
  }
  EXPECT_TRUE(contains(run_metallic({"prove", "exists x, y: 3 * x = 5 * y + 1"}).out,
                       "witness   p = 5, x = 2, y = 1"));
  EXPECT_FALSE(contains(json_of_proof("'exists n: n > m'"), "witness"));
  EXPECT_EQ(run_metallic({"prove", "--p", "5", "exists n: signature(n) = 3"}).status, 1);
}

TEST(Prove, JsonHoldsTheDigitsOfAWord) {
  const std::string json = json_of_proof("'forall word w: same_word(w, value(w))'");
  EXPECT_TRUE(contains(json, R"("inputs":{"w":"8"})")) << json;
  EXPECT_TRUE(contains(json, R"("digits":{"w":"2.2"})")) << json;
}

TEST(Prove, WarnsInEveryFormat) {
  for (const char* format : {"text", "json", "junit", "markdown", "latex", "html"}) {
    const Finished run = run_metallic({"prove", "--format", format, "n > 5 and n < 3 -> black(n)"});
    EXPECT_EQ(run.status, 0);
    EXPECT_TRUE(contains(run.out, "no case meets the hypothesis")) << format;
  }
  EXPECT_TRUE(contains(json_of_proof("'a + b = c'"), R"("warnings":[])"));
}

TEST(Prove, OnlyAProofWritesACertificate) {
  const Scratch scratch;
  const std::string file = scratch.path("proof.cert");
  const Finished refuted = run_metallic({"prove", "n > 0", "--certificate", file});
  EXPECT_EQ(refuted.status, 1);
  EXPECT_TRUE(contains(refuted.out, "no certificate"));
  EXPECT_FALSE(std::filesystem::exists(file));
  EXPECT_EQ(run_metallic({"prove", "--p", "5,6", "signature(n) < 4", "--certificate", file}).status, 0);
  EXPECT_EQ(run_metallic({"certify", file}).status, 0);

  const std::string formula = scratch.write("formula.txt", "n >= 0");
  EXPECT_EQ(run_metallic({"prove", "--file", formula, "--certificate", formula}).status, 2);
  EXPECT_EQ(scratch.read("formula.txt"), "n >= 0");
}

TEST(Prove, RefutesAtAPBeyondTheOracles) {
  const Finished run = run_metallic({"prove", "n + p != 10^30 + 1 or n > 1"});
  EXPECT_EQ(run.status, 1);
  EXPECT_TRUE(contains(run.out, "p = 1" + std::string(30, '0') + ", n = 1")) << run.out;
}

TEST(Solve, ListsSolutionsAndSaysWhetherThereAreMore) {
  EXPECT_EQ(run_metallic({"solve", "--p", "5", "--count", "2", "black(n)"}).out,
            "the smallest 2 solutions for p = 5; there are more\n  n = 2 [2]\n  n = 5 [1.2]\n");
  EXPECT_EQ(run_metallic({"solve", "--p", "5", "n < 0"}).out, "no solution for p = 5\n");
  const std::string json = run_shell("metallic solve --p 7 --format json 'father(2) = n' | tr -d ' \\n'").out;
  EXPECT_TRUE(contains(json, R"("solutions":[{"n":"1"}])")) << json;
  EXPECT_TRUE(contains(json, R"("more":false)")) << json;
}

TEST(Solve, WritesTheAutomatonAndKeepsAFileAtALimit) {
  const Scratch scratch;
  const std::string file = scratch.path("black.dot");
  EXPECT_EQ(run_metallic({"solve", "--p", "5", "black(n)", "-o", file}).status, 0);
  const std::string drawing = scratch.read("black.dot");
  EXPECT_TRUE(contains(drawing, "  1 [shape=doublecircle];\n  start -> 0;\n  0 -> 0 [label=\"0 1\"];"))
      << drawing;
  EXPECT_EQ(run_metallic({"solve", "--p", "10^18", "black(n)", "-o", file}).status, 3);
  EXPECT_EQ(scratch.read("black.dot"), drawing);
}

TEST(Solve, BadUsageGetsOneLine) {
  for (const char* arguments : {"'n = 1'", "--p 5,6 'n = 1'", "--p 5 'n ='", "--p 5 --count 0 'n = 1'",
                                "--p 5 --format html 'n = 1'", "--p 5 -o a.png 'n = 1'"}) {
    const Finished run = run_shell(std::string("metallic solve ") + arguments);
    EXPECT_EQ(run.status, 2) << arguments;
    EXPECT_EQ(std::count(run.err.begin(), run.err.end(), '\n'), 1) << run.err;
  }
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
