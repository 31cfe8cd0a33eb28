#include "numbers/parts.hpp"
#include "sections.hpp"

namespace metallic::claims {

void add_number_claims(Claims& claims) {
  for (const Claims& part :
       {level_size_claims(), representation_claims(), identity_claims(), pattern_claims()}) {
    claims.insert(claims.end(), part.begin(), part.end());
  }
}

}  // namespace metallic::claims
