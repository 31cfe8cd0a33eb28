#include "metallic/library/claims.hpp"

#include "parts.hpp"

namespace metallic::claims {

void library::Findings::expect_refusal(const std::string& what, const std::function<void()>& call,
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

void library::add(Claims& claims, Claim claim, std::function<void(const cases::Case&, Findings&)> compare) {
  claim.form = Form::library;
  claim.recorded = Verdict::tested;
  if (claim.why_tested.empty()) claim.why_tested = kBeyondSolver;
  claim.check = [compare = std::move(compare)](const cases::Case& input) {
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

Claims library_claims() {
  Claims claims;
  library::add_operations(claims);
  library::add_further_operations(claims);
  library::add_conversions(claims);
  library::add_scans(claims);
  library::add_trees(claims);
  library::add_tiles(claims);
  library::add_ball(claims);
  library::add_walker(claims);
  library::add_spellings(claims);
  library::add_refusals(claims);
  library::add_letters(claims);
  library::add_values(claims);
  library::add_limits(claims);
  return claims;
}

}  // namespace metallic::claims
