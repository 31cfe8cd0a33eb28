#include "tuned/tuned.hpp"

#include "sections.hpp"

namespace metallic::claims {

void tuned::Findings::expect_refusal(const std::string& what, const std::function<void()>& call,
                                     const std::string& cause) {
  std::string reply = "no refusal";
  try {
    call();
  } catch (const Error& refusal) {
    reply = refusal.what();
    if ((reply + "$").find(cause) != std::string::npos) return;
  }
  expect(what, reply, "a refusal that says: " + cause);
}

void tuned::add(Claims& claims, Claim claim, void (*compare)(const cases::Case&, Findings&)) {
  claim.form = Form::library;
  claim.recorded = Verdict::tested;
  if (claim.why_tested.empty()) claim.why_tested = kBeyondSolver;
  claim.check = [compare](const cases::Case& input) {
    Findings findings;
    try {
      compare(input, findings);
    } catch (const Error& refusal) {
      findings.expect("a valid call", std::string("error ") + refusal.what(), "an answer");
    }
    return findings.outcome();
  };
  claims.push_back(std::move(claim));
}

void add_tuned_claims(Claims& claims) {
  tuned::add_conversions(claims);
  tuned::add_scans(claims);
  tuned::add_trees(claims);
  tuned::add_ball(claims);
  tuned::add_walker(claims);
  tuned::add_spellings(claims);
  tuned::add_refusals(claims);
  tuned::add_letters(claims);
  tuned::add_values(claims);
  tuned::add_limits(claims);
}

}  // namespace metallic::claims
