#include "editing.hpp"
#include "metallic/proofs/library.hpp"
#include "statements.hpp"

namespace metallic::certify {
namespace {

TEST(Writer, TrueStatementsAreCertifiedAndNearMissesAreNot) {
  for (const testing::NearMiss& pair : testing::kNearMisses) {
    const std::string body = body_of(pair.truth);
    const Report report = check_body(body);
    ASSERT_EQ(report.outcome, Outcome::accepted) << pair.truth << ": " << report.message;
    ASSERT_EQ(report.certified.size(), 1U);
    EXPECT_EQ(report.certified[0].statement, pair.truth);
    EXPECT_EQ(report.certified[0].scope, "for every p >= 5");

    const proofs::Certificate none = proofs::certificate_of(pair.falsehood);
    EXPECT_TRUE(none.text.empty() && !none.why_none.empty()) << pair.falsehood;
    EXPECT_TRUE(
        is_refused(check_body(replaced(body, pair.truth, pair.falsehood)), Outcome::rejected, "line "))
        << pair.falsehood;
  }
}

TEST(Writer, ACertificateHoldsOnlyForItsOwnP) {
  for (const std::string formula : {"signature(n) <= 6", "x < p -> x < 9"}) {
    const std::string body = body_of(formula, {{5, 5}, {7, 8}, {9, 9}});
    EXPECT_EQ(check_body(body).certified.at(0).scope, "for p = 5, 7 <= p <= 9");
    for (const char* wider : {"p 9 .. 10\n", "p 9 ..\n"})
      EXPECT_TRUE(is_refused(check_body(replaced(body, "p 9 .. 9\n", wider)), Outcome::rejected, "line "))
          << wider;
  }
}

TEST(Writer, ALargeLiteralHasACertificateForSomeP) {
  const std::string formula = "n = 123456789012 -> signature(append0(n)) = 0";
  EXPECT_EQ(check_body(body_of(formula, {{7, 7}})).outcome, Outcome::accepted);
}

TEST(Writer, LemmasCarryTheirObligationsScansAndFacts) {
  for (const char* name : {"code-order", "white-tree", "library-increment"}) {
    const proofs::Lemma& lemma = proofs::Library::standard().lemma(name);
    const Report report = check(proofs::certificate_of(lemma).text);
    EXPECT_EQ(report.outcome, Outcome::accepted) << name << ": " << report.message;
    EXPECT_EQ(report.certified.size(), lemma.obligations.size() + lemma.facts.size());
  }
}

TEST(Writer, ParametersAndPlacedTreesAreCertified) {
  for (const char* formula : {R"(param i; matches(n, "i") -> signature(n) = i)",
                              "param i, j; black[i, j](n) -> n >= 2", "black[2, 2](3)"}) {
    EXPECT_EQ(check_body(body_of(formula)).outcome, Outcome::accepted) << formula;
  }
  for (const char* formula : {"param i; signature(n) + i < 2 * p", "black[2, 2](2)"})
    EXPECT_EQ(proofs::certificate_of(formula).text, "") << formula;
}

TEST(Writer, AnAlgorithmIsCertifiedFromItsText) {
  const language::File file = language::parse_file(R"(algorithm copy(n: code) returns r: code
  ensures r = n
begin
  for i in 0 .. top(n) loop r(i) := n(i); end loop;
end;)",
                                                   "copy.metallic");
  const std::string text = proofs::certificate_of(file, file.declarations.front()).text;
  const Report report = check(text);
  ASSERT_EQ(report.outcome, Outcome::accepted) << report.message;
  EXPECT_EQ(report.certified.at(0).statement, file.text);
  const std::string body = text.substr(0, text.rfind("end "));
  EXPECT_TRUE(is_refused(check_body(replaced(body, "in 0 ..", "in 1 ..")), Outcome::rejected, "line "));
  EXPECT_TRUE(is_refused(check_body(replaced(body, "r = n", "r = n + 1")), Outcome::rejected, "line "));
  EXPECT_TRUE(
      is_refused(check_body(body.substr(0, body.rfind("\nform ") + 1)), Outcome::rejected, "has no proof"));
}

TEST(Writer, AFalseObligationIsRejected) {
  const language::Term x = language::variable("x");
  const proofs::Lemma lemma{.name = "squares", .obligations = {{"grow", {x >= 1}, x * x > x}}};
  EXPECT_TRUE(is_refused(check(proofs::certificate_of(lemma).text), Outcome::rejected, "Z3 finds it false"));
}

TEST(Writer, SaysWhyThereIsNone) {
  EXPECT_TRUE(testing::contains(proofs::certificate_of("digit_sum(n) <= n").why_none, "'digit_sum'"));
  const proofs::Certificate cramped =
      proofs::certificate_of("black(a + b + n) or white(a + b + n + 0) or n = 0", {{}}, {.states = 3});
  EXPECT_TRUE(cramped.text.empty() && testing::contains(cramped.why_none, "states")) << cramped.why_none;
}

}  // namespace
}  // namespace metallic::certify
