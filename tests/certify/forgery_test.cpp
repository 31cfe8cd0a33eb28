#include "certificate/ledger.hpp"
#include "editing.hpp"

// Certificates with a right checksum and a wrong step.
namespace metallic::certify {
namespace {

using proofs::Ledger;

/// A proof of a false statement, from steps whose automata are all built rightly.
Report forged(const std::string& formula, const std::function<Ledger::Entry(Ledger&, const Goal&)>& derive) {
  const proofs::Budget budget({});
  const Goal goal = goal_of(language::Statement(formula), {});
  Ledger ledger(goal);
  proofs::Transcript transcript;
  transcript.add_text("statement", formula);
  EXPECT_TRUE(ledger.conclude(derive(ledger, goal), "p 5 ..", transcript));
  return check(transcript.finished());
}

TEST(Forgery, AForgottenTrackLeavesNoLowerBound) {
  const Report report = forged("n = 1", [](Ledger& ledger, const Goal& goal) {
    return ledger.without(ledger.atom(goal.node(goal.failure), nullptr), {0, 0}, false).negated();
  });
  EXPECT_TRUE(is_refused(report, Outcome::rejected, "may leave out counterexamples"));
}

TEST(Forgery, AQuantifierTakesTheLastTrackOfItsVariable) {
  const Report report = forged("exists n: n < 0", [](Ledger& ledger, const Goal& goal) {
    const Ledger::Entry atom = ledger.atom(goal.node(goal.node(goal.failure).parts[0]), nullptr);
    return ledger.without(ledger.both(atom, ledger.domain(0, 1)), {0, 0}, true);
  });
  EXPECT_TRUE(is_refused(report, Outcome::rejected, "another track"));
}

TEST(Forgery, AWitnessMustBeACode) {
  std::string body = replaced(body_of(R"(exists word w: matches(w, "d d"))"), "word w", "w");
  const std::size_t from = body.find("domain 0");
  body.erase(from, body.find('\n', body.find("and 1 2")) + 1 - from);
  body = replaced(replaced(body, "exists 0 0 3", "exists 0 0 1"), "empty -4", "empty -2");
  EXPECT_TRUE(is_refused(check_body(body), Outcome::rejected, "may leave out counterexamples"));
}

TEST(Forgery, OnlyAnOuterQuantifierCanBeOpened) {
  const std::string body =
      replaced(body_of("not signature(n) < 0"), "not signature(n) < 0", "exists n: signature(n) < 0");
  EXPECT_TRUE(is_refused(check_body(replaced(body, "p 5 ..\n", "p 5 ..\nopen 0\n")), Outcome::rejected,
                         "not about this statement"));
}

TEST(Forgery, SymbolsAreNoArithmetic) {
  const std::string body = replaced(body_of("n + 0 >= n"), "n + 0", "father(n)");
  EXPECT_TRUE(is_refused(check_body(body), Outcome::rejected, "not plain arithmetic"));
}

TEST(Forgery, EveryStateIsChecked) {
  const std::string body = body_of("exists m: m > n and signature(m) = 2");
  int tried = 0;
  for (const auto& change : {std::pair("\n  yes ", "\n  no "), std::pair("\n  no ", "\n  yes ")}) {
    const std::string from = change.first;
    for (std::size_t at = body.find(from); at != std::string::npos; at = body.find(from, at + 1), ++tried)
      EXPECT_TRUE(is_refused(check_body(std::string(body).replace(at, from.size(), change.second)),
                             Outcome::rejected, "does not accept the words"));
  }
  EXPECT_GT(tried, 20);
}

TEST(Forgery, MovesAreCheckedBothWays) {
  const std::string body = body_of("exists m: m > n and signature(m) = 2");
  const std::size_t from = body.find("\n  to ") + 6;
  const auto with_moves = [&](const std::string& tree) {
    return check_body(std::string(body).replace(from, body.find('\n', from) - from, tree));
  };
  EXPECT_TRUE(is_refused(with_moves("-"), Outcome::rejected, "leave out a state"));
  std::string all = "0";
  for (std::size_t at = body.find('\n', from), state = 1; body.compare(at, 6, "\n  to ") == 0;
       at = body.find('\n', at + 1))
    all += "," + std::to_string(state++);
  EXPECT_TRUE(is_refused(with_moves(all), Outcome::rejected, "no digit leads to"));
}

TEST(Forgery, RegionsMustBeKeptByEveryLetter) {
  const std::string body = body_of("n >= 1 -> drop(n) < n");
  const std::string bare = body.substr(0, body.find("  region"));
  EXPECT_TRUE(is_refused(check_body(bare), Outcome::rejected, "outside its regions"));
  const std::size_t first = body.find("  region");
  EXPECT_TRUE(is_refused(check_body(body.substr(0, body.find('\n', first) + 1)), Outcome::rejected,
                         "outside its regions"));
  const std::string last = bare.substr(bare.rfind("\nautomaton "));
  std::string every_state;
  for (std::size_t at = last.find("\n  "), state = 0; at != std::string::npos; at = last.find("\n  ", at + 1))
    every_state += "region " + std::to_string(state++) + "\n";
  EXPECT_TRUE(
      is_refused(check_body(bare + every_state), Outcome::rejected, "an accepting state has a region"));
}

}  // namespace
}  // namespace metallic::certify
