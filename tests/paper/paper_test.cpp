#include "metallic/paper/paper.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <string>

#include "metallic/claims/catalogue.hpp"

namespace metallic::claims {
namespace {

std::string place_of(const std::string& id) {
  const results::Place& place = find_claim(id)->place;
  return place.section + ", " + place.item + ", " + place.part;
}

std::string finding_of(const std::string& id) { return describe(*find_claim(id)).finding; }

TEST(Paper, KeepsEveryReleasedId) {
  std::ifstream ids(RELEASED_IDS);
  int count = 0;
  for (std::string id; ids >> id; ++count) EXPECT_NE(find_claim(id), nullptr) << id;
  EXPECT_EQ(count, 431);
}

TEST(Paper, GivesEveryClaimAPlace) {
  for (const Claim& claim : catalogue()) {
    if (claim.form == Form::library) continue;
    const results::Place& place = claim.place;
    EXPECT_FALSE(place.section.empty() || place.item.empty() || place.part.empty()) << claim.id;
  }
}

TEST(Paper, PlacesAClaimByTheNearestListedId) {
  EXPECT_EQ(place_of("equation-9/repaired"), "2.3, equation (9), statement");
  EXPECT_EQ(place_of("remark-sectors/sides/b/side-2"), "4.2, Lemma 5, text before");
  EXPECT_EQ(place_of("table-1/row-1"), "3, Table 1, statement");
  EXPECT_EQ(place_of("table-1/black-tree"), "4, Theorem 5, proof");
}

TEST(Paper, ListsMisprintsInItsOrder) {
  ASSERT_FALSE(misprints().empty());
  EXPECT_TRUE(std::is_sorted(misprints().begin(), misprints().end(),
                             [](const auto& a, const auto& b) { return a.place.line < b.place.line; }));
}

TEST(Paper, GivesAFindingOneSeverity) {
  std::map<std::string, Severity> severities;
  for (const Claim& claim : catalogue()) {
    if (claim.recorded != Verdict::refuted) continue;
    const auto first = severities.emplace(describe(claim).finding, claim.erratum.severity).first;
    EXPECT_EQ(first->second, claim.erratum.severity) << claim.id;
  }
}

TEST(Paper, CountsAMistakeOnceWhereverItIsPrinted) {
  EXPECT_EQ(finding_of("remark-sectors/sides/b/side-2"), finding_of("lemma-6/text/b/side-2"));
  EXPECT_EQ(finding_of("theorem-5/rule-17/b1"), finding_of("lemma-7/q4/b1/sons/root"));
  EXPECT_EQ(finding_of("table-1/black-tree"), finding_of("lemma-7/remark/signatures/b1"));
  EXPECT_NE(finding_of("table-1/black-tree"), finding_of("theorem-5/rule-17/b1"));
}

}  // namespace
}  // namespace metallic::claims
