#include <gtest/gtest.h>

#include <sstream>

#include "metallic/error.hpp"
#include "runs.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

using reports::Format;
using results::Severity;
using results::Verdict;

TEST(ChooseFormat, TakesTheNameBeforeTheExtension) {
  EXPECT_EQ(reports::choose_format("", ""), Format::text);
  EXPECT_EQ(reports::choose_format("", "a.json/audit"), Format::text);
  EXPECT_EQ(reports::choose_format("", "AUDIT.HTM"), Format::html);
  EXPECT_EQ(reports::choose_format("", "audit.xml"), Format::junit);
  EXPECT_EQ(reports::choose_format("", "audit.tex"), Format::latex);
  EXPECT_EQ(reports::choose_format("markdown", "audit.json"), Format::markdown);
  EXPECT_THROW(reports::choose_format("yaml", ""), Error);
}

TEST(Text, ListsAFewClaimsAndGivesEachFindingOnce) {
  const std::string text = render(small_audit(), Format::text);
  EXPECT_TRUE(contains(text, "theorem-1            proved   exhaustive 1,200 cases\n")) << text;
  EXPECT_TRUE(contains(text, R"(lemma-5/wa/side-1: refuted (error)
  printed   m_{n+2} <= (p-2) m_{n+1} for every n.
  case      p = 5, n = 1, h = 1
  claimed   20
  actual    22
  also      lemma-5/wa/side-2
  repair    lemma-5/repaired (tested): Turn the sign.
  replay    metallic check lemma-5/wa/side-1 --p 5

equation-9: refuted (slip)
)")) << text;
  EXPECT_TRUE(text.ends_with("\nOK: every verdict is the recorded one.\n"));
}

TEST(Text, SummaryOfALargeAuditFitsAScreen) {
  results::CheckRun run = small_audit();
  run.claims.clear();
  for (int i = 0; i < 270; ++i) run.claims.push_back(true_claim("theorem-1/" + std::to_string(i)));
  for (int i = 0; i < 80; ++i) {
    run.claims.push_back(
        false_claim("lemma-" + std::to_string(i % 35) + "/side-" + std::to_string(i), Severity::edge));
    run.claims.back().counterexample->discrepancy.actual = std::string(5000, '7');
  }
  const std::string text = render(run, Format::text);
  std::istringstream summary(text.substr(text.find("arXiv:")));
  int lines = 0;
  for (std::string line; std::getline(summary, line); ++lines) EXPECT_LE(line.size(), 110U) << line;
  EXPECT_LE(lines, 45);
  EXPECT_EQ(occurrences(summary.str(), "p=5 n=1 h=1: 20 vs 777"), 35U);
  EXPECT_TRUE(contains(summary.str(), "350 claims: 270 proved, 80 refuted"));
}

TEST(Text, EndsOnWhatIsNotAsExpected) {
  results::CheckRun run = small_audit();
  run.claims[1].expected = Verdict::proved;
  run.claims[2].verdict = Verdict::unknown;
  run.claims[2].message = "the solver gave up";
  const std::string text = render(run, Format::text);
  const std::string end = text.substr(text.find("NOT AS EXPECTED"));
  EXPECT_TRUE(contains(end, "equation-9\n  verdict   refuted, but recorded as proved\n  case      p = 5"))
      << end;
  EXPECT_TRUE(contains(end, "unknown: the solver gave up"));
  EXPECT_TRUE(end.ends_with("\nFAILED: 1 verdict not as recorded, 1 claim not decided.\n"));
}

TEST(Text, SaysWhenNothingWasTested) {
  const results::CheckRun run{.claims = {true_claim("lemma-7", Verdict::skipped)}};
  EXPECT_TRUE(render(run, Format::text).ends_with("UNDECIDED: nothing was tested.\n"));
  EXPECT_TRUE(render(results::FuzzRun{}, Format::text).ends_with("UNDECIDED: nothing was tested.\n"));
}

TEST(Explain, ShowsReadingsWorkingAndARepairThatFails) {
  results::ClaimResult refuted = false_claim("equation-9", Severity::slip);
  refuted.claim.readings = {"`k` is read as `n`."};
  refuted.counterexample->discrepancy.working = {"`2 + 2 = 4`"};
  refuted.counterexample->discrepancy.trace = {{"carry", {{"a", "1.0"}}}};
  results::ClaimResult repair = true_claim("equation-9/repaired");
  repair.verdict = Verdict::refuted;
  const std::string text = reports::explain(refuted, &repair);
  for (const char* part : {"reading   k is read as n.", "working   2 + 2 = 4", "trace     carry: a = 1.0",
                           "NOT AS EXPECTED: equation-9/repaired is refuted, but recorded as proved"})
    EXPECT_TRUE(contains(text, part)) << text;
}

TEST(EveryFormat, KeepsControlCharactersAndInvalidBytesOut) {
  for (const results::Run& run : std::vector<results::Run>{
           audit_saying(kAwkwardText), fuzz_saying(kAwkwardText), proof_saying(kAwkwardText)}) {
    for (const Format format :
         {Format::text, Format::json, Format::junit, Format::markdown, Format::latex, Format::html}) {
      const std::string text = render(run, format);
      for (const char* bytes : {"\x1b", "\a", "\r", "\xff", "\xc2\x9b", "\xed\xa0\x80", "\xef\xbf\xbf"})
        EXPECT_FALSE(contains(text, bytes))
            << "format " << static_cast<int>(format) << ", kind " << run.index();
      EXPECT_TRUE(contains(text, "xff"));
    }
  }
}

TEST(EveryFormat, ShortensLongValuesButNotTheReplayCommand) {
  const std::string value = "1" + std::string(3000, '0') + "9";
  const results::FuzzRun run{.cases = 1,
                             .failures = {{.op = "add",
                                           .request = "add 5 " + value,
                                           .expected = value,
                                           .actual = value,
                                           .replay = "metallic eval " + value}}};
  for (const Format format : {Format::text, Format::junit, Format::markdown, Format::html}) {
    EXPECT_EQ(occurrences(render(run, format), value), 1U);
    EXPECT_TRUE(contains(render(run, format), "000...000"));
  }
  EXPECT_EQ(occurrences(render(run, Format::json), value), 4U);
}

}  // namespace
}  // namespace metallic::testing
