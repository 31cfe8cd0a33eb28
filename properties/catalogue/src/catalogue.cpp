#include "metallic/claims/catalogue.hpp"

#include <map>

#include "metallic/claims/text.hpp"
#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/library/claims.hpp"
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

}  // namespace

const Claims& catalogue() {
  static const Claims all = assemble();
  return all;
}

Claims claims_in(const std::vector<std::string>& paths) {
  Claims claims;
  std::map<std::string, std::string> homes;
  for (const std::string& path : paths) {
    for (Claim& claim : claims_of(
             language::parse_file(io::read_text_file(path, language::kMaxFileBytes), path), Author::user)) {
      if (const auto home = homes.try_emplace(claim.id, path); !home.second)
        throw Error(quote(claim.id) + " is declared in both " + home.first->second + " and " + path);
      claims.push_back(std::move(claim));
    }
  }
  if (claims.empty() && !paths.empty())
    throw Error(paths.front() +
                " declares no claim and no algorithm; an operation is for 'metallic fuzz --spec'");
  return claims;
}

}  // namespace metallic::claims
