#include "texts.hpp"

#include "algorithms/judges.hpp"
#include "metallic/claims/text.hpp"
#include "sections.hpp"

namespace metallic::claims {

void add_text_claims(Claims& claims) {
  for (const EmbeddedText& file : embedded_texts()) {
    for (Claim& claim : claims_of(language::parse_file(file.text, file.name), Author::paper)) {
      // The helpers spell out notation of the paper, and are no claims of it.
      if (claim.id.starts_with("helper/")) continue;
      judge_paths(claim);
      judge_cost(claim);
      claims.push_back(std::move(claim));
    }
  }
}

}  // namespace metallic::claims
