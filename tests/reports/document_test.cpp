#include <gtest/gtest.h>

#include "runs.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

using reports::Format;

/// How a format sets a line of working.
std::string set_as(Format format, const std::string& prose) {
  results::ProveRun run{.counterexample =
                            results::Counterexample{"5", {}, {.working = {"BEGIN" + prose + "END"}}, ""}};
  const std::string text = render(run, format);
  const std::size_t start = text.find("BEGIN") + 5;
  return text.substr(start, text.find("END") - start);
}

TEST(Formulas, InLatex) {
  const results::Inputs formulas{
      {"m_{n+2} <= (p-2) m_n", R"(m_{n+2}\le {(}p-2{)}\,m_{n})"},
      {"d c^* d 0^h", R"(d\,c^{*}\,d\;0^{h})"},
      {"sum_{k=1}^n nu_k != 1.0.2", R"(\sum _{k=1}^{n}\,\nu _{k}\ne 1.0.2)"},
      {"father(tau) (-) 1 -> {p,4}", R"(\textup{father}{(}\tau {)}\ominus 1\to \{ p{,}4\} )"},
      {"b_father", R"(\textup{b\texttt{\char95}father})"},
      {"a_1_2^{x", R"(a_{1}{}_{2}^{x})"}};
  for (const auto& formula : formulas)
    EXPECT_EQ(set_as(Format::latex, "`" + formula.first + "`"), "\\(" + formula.second + "\\)");
}

TEST(Formulas, InHtmlAndMarkdown) {
  EXPECT_EQ(set_as(Format::html, "`m_{n-1} < -rho^2`"),
            "<span class=\"math\"><i>m</i><sub><i>n</i>−1</sub>\u00a0&lt; −<i>ρ</i><sup>2</sup></span>");
  EXPECT_EQ(set_as(Format::markdown, " `[n] >= d c^*` a_b "),
            " \\[*n*\\]\u00a0≥ *d*\u202f*c*<sup>\\*</sup> a\\_b ");
}

TEST(Formulas, OfAnyDepthAreSetWithBalancedBraces) {
  std::string tower = "`";
  for (int i = 0; i < 5000; ++i) tower += "x^{ ";
  const std::string latex = set_as(Format::latex, tower + "`");
  EXPECT_EQ(occurrences(latex, "{") - occurrences(latex, "\\{"), occurrences(latex, "}"));
}

TEST(Documents, GiveOneFindingForOneMistakeAndTheGravestFirst) {
  for (const Format format : {Format::markdown, Format::latex, Format::html}) {
    const std::string text = render(small_audit(), format);
    EXPECT_TRUE(contains(text, "1. Lemma 5: Level sizes"));
    EXPECT_TRUE(contains(text, "2. Equation (9): Level sizes"));
    EXPECT_EQ(occurrences(text, "Smallest counterexample"), 2U);
    EXPECT_EQ(occurrences(text, "Also refuted"), 1U);
    EXPECT_EQ(contains(text, "Z3 4.8.12"), format != Format::markdown);
  }
}

TEST(Documents, PutSurprisesBeforeTheFindings) {
  results::CheckRun run = small_audit();
  run.claims[0].verdict = results::Verdict::tested;
  for (const Format format : {Format::markdown, Format::latex, Format::html}) {
    const std::string text = render(run, format);
    EXPECT_LT(text.find("FAILED: 1 verdict not as recorded"), text.find("tested, but recorded as proved"));
    EXPECT_LT(text.find("tested, but recorded as proved"), text.find("Findings"));
  }
}

TEST(Documents, MarkTheDigitsThatAStepChangesAndShortenLongTraces) {
  results::CheckRun run = small_audit();
  auto& trace = run.claims[1].counterexample->discrepancy.trace;
  trace = {{"start", {{"a", "2.10.3"}}}, {"idle", {}}, {"carry", {{"a", "1.2.11.3"}}}};
  EXPECT_TRUE(contains(render(run, Format::markdown),
                       "| start | 2.10.3 |\n| idle |  |\n| carry | **1**.2.**11**.3 |\n"));
  trace.resize(1000, {"again", {}});
  const std::string markdown = render(run, Format::markdown);
  EXPECT_TRUE(contains(markdown, "(977 steps left out)"));
  EXPECT_EQ(occurrences(markdown, "| again |"), 1000U - 977 - 3);
}

TEST(Documents, KeepUsersTextAsText) {
  const results::FuzzRun run = fuzz_saying(kAwkwardText);
  const std::string latex = render(run, Format::latex);
  EXPECT_EQ(occurrences(latex, "\\end{document}"), 1U);
  EXPECT_FALSE(contains(latex, "$"));
  EXPECT_FALSE(contains(latex, "100%"));
  const std::string markdown = render(run, Format::markdown);
  EXPECT_TRUE(contains(markdown, "````text\n</pre>"));
  EXPECT_TRUE(contains(markdown, "**Request.** ```` </pre>"));
  EXPECT_TRUE(contains(markdown, R"(**Diagnosis.** \</pre\>\</script\>)"));
  EXPECT_FALSE(contains(render(run, Format::html), "<b id="));
}

TEST(Junit, PassesAKnownErratumAndFailsAChangedVerdict) {
  results::CheckRun run = small_audit();
  const std::string counts =
      "concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors, ' ', sum(//testsuite/@skipped))";
  EXPECT_EQ(xpath(render(run, Format::junit), counts), "8 0 0 1");
  run.claims[1].verdict = results::Verdict::tested;
  run.claims[2].verdict = results::Verdict::unknown;
  const std::string xml = render(run, Format::junit);
  EXPECT_EQ(xpath(xml, counts), "8 1 1 1");
  EXPECT_EQ(xpath(xml, "string(//testcase[@name='equation-9']/failure/@message)"),
            "tested, but recorded as refuted");
}

// The schema of Jenkins's xUnit plugin allows no other attribute on the root.
TEST(Junit, KeepsToTheAttributesOfJunit10) {
  const std::string xml = render(small_audit(), Format::junit);
  EXPECT_EQ(xpath(xml, "count(/*/@*) - count(/*/@name | /*/@time | /*/@tests | /*/@failures | /*/@errors)"),
            "0");
  EXPECT_EQ(xpath(xml, "count(//testsuite[not(@name and @tests and @failures and @errors)])"), "0");
}

TEST(Junit, NeverPassesARunThatDecidedNothing) {
  for (const results::Run& run :
       std::vector<results::Run>{results::CheckRun{}, results::FuzzRun{}, results::ProveRun{}})
    EXPECT_EQ(xpath(render(run, Format::junit), "count(//error)"), "1");
}

TEST(Junit, IsWellFormedWhateverTheText) {
  for (const results::Run& run : std::vector<results::Run>{
           audit_saying(kAwkwardText), fuzz_saying(kAwkwardText), proof_saying(kAwkwardText)})
    EXPECT_TRUE(
        contains(xpath(render(run, Format::junit), "string(//failure)"), "<b id=\"stray\">&amp; ]]>"));
}

}  // namespace
}  // namespace metallic::testing
