#include "metallic/claims/catalogue.hpp"

#include <gtest/gtest.h>

#include <set>

#include "metallic/claims/check.hpp"
#include "metallic/error.hpp"
#include "metallic/paper/paper.hpp"

namespace metallic::claims {
namespace {

TEST(Catalogue, CoversEverySourceWithDistinctIds) {
  std::set<std::string> ids;
  std::set<std::string> covered;
  for (const Claim& claim : catalogue()) {
    EXPECT_TRUE(ids.insert(claim.id).second) << claim.id;
    EXPECT_FALSE(claim.statement.empty()) << claim.id;
    covered.insert(describe(claim).source);
  }
  std::set<std::string> listed;
  for (const Source& source : sources()) listed.insert(source.id);
  EXPECT_EQ(covered, listed);
}

TEST(Catalogue, EveryErratumHasARepairThatHolds) {
  for (const Claim& claim : catalogue()) {
    SCOPED_TRACE(claim.id);
    const Claim* repair = find_claim(claim.erratum.repair);
    ASSERT_EQ(repair != nullptr, claim.recorded == Verdict::refuted);
    if (repair == nullptr) continue;
    EXPECT_EQ(claim.form, Form::printed);
    EXPECT_FALSE(claim.erratum.change.empty());
    EXPECT_EQ(repair->form, Form::repaired);
    EXPECT_NE(repair->recorded, Verdict::refuted);
  }
}

TEST(Catalogue, AClaimIsProvedOrSaysWhyNot) {
  for (const Claim& claim : catalogue()) {
    EXPECT_EQ(claim.recorded == Verdict::tested, !claim.why_tested.empty()) << claim.id;
    EXPECT_TRUE(claim.recorded != Verdict::proved || !claim.proof.empty()) << claim.id;
  }
}

/// The full audit covers the default p. An erratum must show, or rightly not show, at any single p too.
TEST(Catalogue, ErrataFailForTheRecordedP) {
  for (const char* p : {"5", "6", "7", "13", "1000000000000000000"}) {
    for (Claim claim : catalogue()) {
      if (claim.recorded != Verdict::refuted) continue;
      claim.proof = {};
      const auto result =
          check(claim, {.p_list = cases::PList::parse(p), .seed = 2, .effort = Effort::quick});
      EXPECT_EQ(result.verdict, result.expected) << claim.id << " at p = " << p << ": " << result.message;
      if (!result.counterexample) continue;
      const auto again = check_case(claim, p, result.counterexample->inputs);
      ASSERT_EQ(again.verdict, Verdict::refuted) << claim.id;
      EXPECT_EQ(again.counterexample->discrepancy.claimed, result.counterexample->discrepancy.claimed);
    }
  }
}

TEST(Catalogue, TakesIdsAsThePaperWritesThem) {
  for (const auto& same : {std::pair{"Lemma 5", "lemma-5"},
                           {"table-4", "lemma-7"},
                           {"Eq. (9)", "equation-9"},
                           {"alg3/repaired", "algorithm-3/repaired"}})
    EXPECT_EQ(select({same.first}), select({same.second})) << same.first;
  EXPECT_THROW(select({"lemma-55"}), Error);
}

TEST(Catalogue, MarksTheLinesThatARepairChanges) {
  std::vector<std::string> changed;
  for (const results::ListingLine& line : find_claim("algorithm-7/repaired")->listing) {
    if (line.changed) changed.push_back(line.text);
  }
  EXPECT_EQ(changed, std::vector<std::string>{"    while i <= k and n(i) = 1"});
}

TEST(Catalogue, ShowsALineThatARepairDropsWithNothingInItsPlace) {
  std::vector<std::string> removed;
  for (const results::ListingLine& line : find_claim("algorithm-8/repaired")->listing) {
    if (line.removed) removed.push_back(line.text);
  }
  EXPECT_EQ(removed, std::vector<std::string>{"      i := 1;"});
}

TEST(Catalogue, SelectsByIdOrByWhatIsAboveIt) {
  EXPECT_EQ(select({"equation-9"}).size(), 2U);
  EXPECT_EQ(select({"equation-9/repaired", "equation-9/repaired"}).size(), 1U);
  for (const Claim* claim : select({"algorithm-1"})) EXPECT_EQ(describe(*claim).source, "algorithm-1");
}

}  // namespace
}  // namespace metallic::claims
