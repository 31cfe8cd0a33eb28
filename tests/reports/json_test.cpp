#include <gtest/gtest.h>

#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/reports/read.hpp"
#include "runs.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

std::string json_of(const results::Run& run) { return render(run, reports::Format::json); }

std::string refusal_of(const std::string& text) {
  try {
    reports::read_run(text, "a.json");
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

TEST(Json, RoundTripsEveryKind) {
  const std::string text = "caf\xc3\xa9 \"`x_1`\"\n\x1b";
  for (const results::Run& run :
       std::vector<results::Run>{small_audit(), audit_saying(text), fuzz_saying(text), proof_saying(text)}) {
    const results::Run again = reports::read_run(json_of(run), "a.json");
    EXPECT_EQ(json_of(again), json_of(run));
    // A field that the schema forgot would be missing from both of the above.
    EXPECT_EQ(render(again, reports::Format::html), render(run, reports::Format::html));
  }
}

TEST(Json, SpellsLargeIntegersAsStringsAndKeepsTheOrderOfInputs) {
  EXPECT_TRUE(contains(json_of(audit_saying("x")), R"("seed": "18446744073709551615")"));
  const std::string json = json_of(small_audit());
  EXPECT_LT(json.find(R"("n": "1")"), json.find(R"("h": "1")"));
  EXPECT_TRUE(contains(json, R"("cases": 1200)"));
}

TEST(Json, ReadsResultsWithOnlyTheEssentialFields) {
  const auto check = std::get<results::CheckRun>(reports::read_run(
      R"({"schema": 1, "seed": "9", "later": [1], "claims": [{"id": "equation-9", "form": "printed",
          "verdict": "refuted", "expected": "refuted", "repair": null,
          "counterexample": {"p": "5", "inputs": {"n": "1"}, "claimed": "20", "actual": "22"}}]})",
      "a.json"));
  EXPECT_EQ(check.seed, 9U);
  EXPECT_EQ(check.claims.at(0).claim.source, "equation-9");
  EXPECT_TRUE(contains(render(check, reports::Format::html), "1. Equation (9)"));

  const auto fuzz = reports::read_run(R"({"schema": 1, "cases": 4, "failures": [
      {"op": "add", "kind": "crash", "request": "add 5 1 1", "expected": "2", "actual": ""}]})",
                                      "a.json");
  EXPECT_EQ(xpath(render(fuzz, reports::Format::junit), "string(//failure/@message)"), "crash: add 5 1 1");
  EXPECT_EQ(exit_status(reports::read_run(R"({"schema": 1, "verdict": "unknown"})", "a.json")),
            results::ExitStatus::undecided);
}

// These files stand for the results that users have kept. Add to them, but never regenerate them.
TEST(Json, StillReadsTheSamplesOfSchemaOne) {
  const auto sample = [](const std::string& name) {
    return reports::read_run(io::read_text_file(source_path("tests/reports/samples/" + name)), name);
  };
  const results::Run check = sample("check-1.json");
  EXPECT_EQ(exit_status(check), results::ExitStatus::as_expected);
  const std::string html = render(check, reports::Format::html);
  for (const char* part : {"Equation (9)", "<mark>", "The white tree for p = ", "and its neighbours"})
    EXPECT_TRUE(contains(html, part)) << part;
  EXPECT_EQ(std::get<results::FuzzRun>(sample("fuzz-1.json")).failures.at(0).kind,
            results::FailureKind::wrong);
  EXPECT_EQ(std::get<results::ProveRun>(sample("prove-1.json")).counterexample.value().p, "5");
}

TEST(Json, SaysThatEveryProperPrefixIsCutShort) {
  const std::string json = json_of(proof_saying("caf\xc3\xa9"));
  for (std::size_t length = 1; length + 1 < json.size(); ++length) {
    EXPECT_EQ(refusal_of(json.substr(0, length)), "a.json is cut short") << length;
    EXPECT_EQ(refusal_of(json.substr(0, length) + "\n"), "a.json is cut short") << length;
  }
}

TEST(Json, NamesTheCauseOfARefusal) {
  const std::string claim = R"({"id": "a", "verdict": "proved", "expected": "proved"})";
  std::string many_names = "{";
  for (int i = 0; i < 300; ++i) many_names += '"' + std::to_string(i) + "\": 0,";
  const results::Inputs refusals{
      {" \n", "is empty"},
      {"<html>", "is no result of metallic"},
      {R"({"name": "other"})", "has no schema number"},
      {R"({"schema": 1,, "claims": []})", "not valid JSON on line 1"},
      {"{\n\"caf\xe9\": 1}", "not valid UTF-8 on line 2"},
      {R"({"schema": 1e999})", "too large"},
      {R"({"schema": 2, "claims": 0})", "has schema 2, and this metallic reads schema 1"},
      {R"({"schema": 1})", "claims is missing"},
      {R"({"schema": 1, "seed": "-1", "claims": []})", "seed must be a whole number"},
      {R"({"schema": 1, "claims": [{"id": "a", "verdict": "true"}]})",
       "claims[0].verdict must be one of proved,"},
      {R"({"schema": 1, "claims": [)" + claim + "," + claim + "]}", "'a' is there twice"},
      {R"({"schema": 1, "claims": [], "shard": {"index": 3, "count": 2}})", "no shard 3/2"},
      {R"({"a": )" + std::string(1'000'000, '['), "32 levels of nesting"},
      {R"({"a": [)" + std::string(1'000'000, ','), "1000000 values"},
      {many_names, "256 names"}};
  for (const auto& refusal : refusals)
    EXPECT_TRUE(contains(refusal_of(refusal.first), refusal.second)) << refusal_of(refusal.first);
}

}  // namespace
}  // namespace metallic::testing
