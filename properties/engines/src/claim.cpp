#include "metallic/claims/claim.hpp"

namespace metallic::claims {

results::ClaimInfo describe(const Claim& claim) {
  results::ClaimInfo info{.id = claim.id,
                          .source = claim.source,
                          .subject = claim.subject,
                          .form = claim.form,
                          .statement = claim.statement,
                          .readings = claim.readings,
                          .why_tested = claim.why_tested,
                          .place = claim.place,
                          .listing = claim.listing};
  if (const Erratum& erratum = claim.erratum; !erratum.repair.empty()) {
    info.repair = erratum.repair;
    info.finding = erratum.finding.empty() ? erratum.repair : erratum.finding;
    info.change = erratum.change;
    info.severity = erratum.severity;
  }
  return info;
}

}  // namespace metallic::claims
