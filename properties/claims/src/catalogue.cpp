#include "metallic/claims/catalogue.hpp"

#include <algorithm>

#include "metallic/error.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"
#include "sections.hpp"

namespace metallic::claims {
namespace {

std::string source_id(const std::string& claim_id) { return claim_id.substr(0, claim_id.find('/')); }

std::vector<Source>::const_iterator source_of(const Claim& claim) {
  const std::string id = source_id(claim.id);
  return std::find_if(sources().begin(), sources().end(),
                      [&](const Source& source) { return source.id == id; });
}

Claims assemble() {
  Claims claims;
  add_number_claims(claims);
  add_algorithm_claims(claims);
  add_tree_claims(claims);
  add_tiling_claims(claims);
  add_library_claims(claims);
  add_tuned_claims(claims);
  std::stable_sort(claims.begin(), claims.end(),
                   [](const Claim& a, const Claim& b) { return source_of(a) < source_of(b); });
  return claims;
}

bool is_at_or_below(const Claim& claim, const std::string& id) {
  return claim.id == id || claim.id.starts_with(id + "/");
}

[[noreturn]] void refuse_id(const std::string& id) {
  std::vector<std::string> names;
  for (const Source& source : sources()) names.push_back(source.id);
  for (const Claim& claim : catalogue()) names.push_back(claim.id);
  throw Error("no claim or source is called " + quote(id) + "; did you mean " + nearest(id, names) + "?");
}

}  // namespace

const Claims& catalogue() {
  static const Claims all = assemble();
  return all;
}

std::vector<const Claim*> select(const std::vector<std::string>& ids) {
  for (const std::string& id : ids) {
    if (std::none_of(catalogue().begin(), catalogue().end(),
                     [&](const Claim& claim) { return is_at_or_below(claim, id); }))
      refuse_id(id);
  }
  std::vector<const Claim*> chosen;
  for (const Claim& claim : catalogue()) {
    if (ids.empty() || std::any_of(ids.begin(), ids.end(),
                                   [&](const std::string& id) { return is_at_or_below(claim, id); })) {
      chosen.push_back(&claim);
    }
  }
  return chosen;
}

const Claim* find_claim(const std::string& id) {
  const auto found = std::find_if(catalogue().begin(), catalogue().end(),
                                  [&](const Claim& claim) { return claim.id == id; });
  return found == catalogue().end() ? nullptr : &*found;
}

results::ClaimInfo describe(const Claim& claim) {
  const auto source = source_of(claim);
  results::ClaimInfo info{.id = claim.id,
                          .source = source_id(claim.id),
                          .subject = source == sources().end() ? "" : source->subject,
                          .form = claim.form,
                          .statement = claim.statement,
                          .readings = claim.readings,
                          .why_tested = claim.why_tested};
  if (const Erratum& erratum = claim.erratum; !erratum.repair.empty()) {
    info.repair = erratum.repair;
    info.finding = erratum.finding.empty() ? erratum.repair : erratum.finding;
    info.change = erratum.change;
    info.severity = erratum.severity;
  }
  return info;
}

}  // namespace metallic::claims
