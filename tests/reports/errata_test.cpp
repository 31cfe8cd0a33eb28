#include <gtest/gtest.h>

#include <array>
#include <boost/algorithm/string/case_conv.hpp>
#include <sstream>

#include "metallic/reports/merge.hpp"
#include "metallic/reports/read.hpp"
#include "runs.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

using reports::Format;
using results::ExitStatus;
using results::Severity;
using results::Verdict;

constexpr std::array kFormatsForPeople{Format::text, Format::markdown, Format::latex, Format::html};

/// The slip comes before the error in the paper, and its repair is an algorithm.
results::CheckRun placed_audit() {
  results::CheckRun run = small_audit();
  run.claims[1].claim.place = {"2.2", "equation (9)", "text after", 343};
  run.claims[2].claim.listing = {{"kept;", false}, {"mended;", true}};
  run.claims[3].claim.place = run.claims[4].claim.place = {"5.1", "Lemma 5", "proof", 1542};
  run.misprints = {{{"4", "Table 1", "caption", 900}, "Read later."},
                   {{"2", "Lemma 1", "statement", 9}, "Read sooner."}};
  return run;
}

results::CheckRun users_run() {
  results::CheckRun run{
      .claims = {true_claim("holds", Verdict::tested), false_claim("fails", Severity::slip)},
      .files = {"mine.metallic"}};
  run.claims[0].warnings = {"No case meets the hypothesis."};
  for (auto& result : run.claims)
    result.claim = {.id = result.claim.id,
                    .source = result.claim.id,
                    .form = results::Form::user,
                    .statement = "It is so."};
  run.claims[0].claim.why_tested = "Add an invariant.";
  return run;
}

TEST(Errata, SayWhereEachFindingIsAndCountThemBySeverity) {
  for (const Format format : kFormatsForPeople) {
    const std::string text = render(placed_audit(), format);
    EXPECT_TRUE(contains(text, "Section 5.1, proof of Lemma 5 (line 1542)")) << text;
    EXPECT_TRUE(contains(text, "Section 2.2, text after equation (9) (line 343)"));
    EXPECT_TRUE(contains(text, "2 findings: 1 error, 1 slip"));
    EXPECT_LT(text.find("Read sooner."), text.find("Read later."));
    EXPECT_TRUE(contains(text, "Section 4, caption of Table 1"));
  }
}

TEST(Errata, CanFollowThePapersOrder) {
  for (const Format format : kFormatsForPeople) {
    const std::string gravest = render(placed_audit(), format);
    const std::string ordered = render(placed_audit(), format, {reports::Order::paper});
    EXPECT_LT(gravest.find("(line 1542)"), gravest.find("(line 343)"));
    EXPECT_GT(ordered.find("(line 1542)"), ordered.find("(line 343)"));
  }
}

TEST(Errata, PrintARepairedAlgorithmWithItsChangedLinesMarked) {
  EXPECT_TRUE(contains(render(placed_audit(), Format::text), "  kept;\n            + mended;\n"));
  EXPECT_TRUE(contains(render(placed_audit(), Format::markdown), "```diff\n  kept;\n+ mended;\n```"));
  EXPECT_TRUE(contains(render(placed_audit(), Format::html), "<pre>  kept;\n<mark>+ mended;</mark></pre>"));
  EXPECT_TRUE(contains(render(placed_audit(), Format::latex), R"({red!70!black}{\texttt{+\ mended;}})"));
}

TEST(Errata, SurviveSavingAndMerging) {
  for (results::CheckRun run : {placed_audit(), users_run()}) {
    run.incomplete = true;
    const results::Run again =
        reports::merge({{"saved", reports::read_run(render(run, Format::json), "saved")}});
    EXPECT_EQ(render(again, Format::html), render(run, Format::html));
  }
  EXPECT_ANY_THROW(reports::merge({{"a", results::CheckRun{}}, {"b", results::CheckRun{.files = {"mine"}}}}));
}

TEST(Summary, FitsAScreenHoweverManyFindingsAreGrave) {
  results::CheckRun run = placed_audit();
  for (int i = 0; i < 60; ++i)
    run.claims.push_back(
        false_claim("lemma-" + std::to_string(i + 10) + "/" + std::string(90, 'x'), Severity::error));
  EXPECT_TRUE(reports::needs_summary(run));
  std::istringstream summary(render(run, Format::text, {.summary = true}));
  int lines = 0;
  for (std::string line; std::getline(summary, line); ++lines) EXPECT_LE(line.size(), 80U) << line;
  EXPECT_LE(lines, 24);
  for (const char* part :
       {"62 findings: 61 errors, 1 slip; and 2 misprints", " more\n", "metallic explain ID"})
    EXPECT_TRUE(contains(summary.str(), part)) << summary.str();
}

TEST(Summary, NamesOnlyTheGravestFindings) {
  const std::string markdown = render(placed_audit(), Format::markdown, {.summary = true});
  EXPECT_TRUE(contains(markdown, "| Proof of Lemma 5 | Turn the sign. | tested |")) << markdown;
  EXPECT_FALSE(contains(markdown, "equation"));
}

TEST(UsersFiles, AreReportedWithoutAWordOfThePaper) {
  EXPECT_EQ(exit_status(users_run()), ExitStatus::as_expected);
  for (const Format format : {Format::text, Format::markdown, Format::latex, Format::html, Format::junit}) {
    const std::string text = boost::to_lower_copy(render(users_run(), format));
    for (const char* word : {" paper", "arxiv", "errat", "repair", "finding", "printed", "recorded"})
      EXPECT_FALSE(contains(text, word)) << word << " in format " << static_cast<int>(format);
    for (const char* part : {"mine.metallic", "no case meets the hypothesis", "add an invariant", "22"})
      EXPECT_TRUE(contains(text, part)) << part << " in format " << static_cast<int>(format);
  }
}

TEST(UsersFiles, SayWhatWasExpected) {
  results::CheckRun run = users_run();
  run.claims[0].expected = Verdict::proved;
  run.claims[1].expected = Verdict::tested;
  const std::string text = render(run, Format::text);
  EXPECT_TRUE(contains(text, "tested, but expected to be proved")) << text;
  EXPECT_TRUE(contains(text, "refuted, but expected to hold"));
}

TEST(IncompleteRun, NeverPassesAndSaysSoInEveryFormat) {
  results::CheckRun run = small_audit();
  run.incomplete = true;
  EXPECT_EQ(exit_status(run), ExitStatus::undecided);
  for (const Format format : kFormatsForPeople) EXPECT_TRUE(contains(render(run, format), "INCOMPLETE"));
  EXPECT_EQ(xpath(render(run, Format::junit), "string(/*/@errors)"), "1");
  run.claims[0].verdict = Verdict::refuted;
  EXPECT_EQ(exit_status(run), ExitStatus::failure);
  EXPECT_TRUE(contains(render(run, Format::text), "INCOMPLETE"));
}

}  // namespace
}  // namespace metallic::testing
