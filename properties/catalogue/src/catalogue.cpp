#include "metallic/claims/catalogue.hpp"

#include <algorithm>
#include <map>

#include "metallic/error.hpp"
#include "metallic/library/claims.hpp"
#include "metallic/nearest.hpp"
#include "metallic/paper/paper.hpp"
#include "metallic/text.hpp"

namespace metallic::claims {
namespace {

Claims assemble() {
  std::map<std::string, Claims> by_source;
  for (Claims part : {paper_claims(), library_claims()}) {
    for (Claim& claim : part) by_source[claim.id.substr(0, claim.id.find('/'))].push_back(std::move(claim));
  }
  Claims claims;
  for (const Source& source : sources()) {
    for (Claim& claim : by_source[source.id]) {
      claim.source = source.id;
      claim.subject = source.subject;
      claims.push_back(std::move(claim));
    }
    by_source.erase(source.id);
  }
  if (!by_source.empty()) throw std::logic_error("claims of the unlisted source " + by_source.begin()->first);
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

}  // namespace metallic::claims
