#include "sections.hpp"

namespace metallic::claims {

void add_number_claims(Claims& /*claims*/) {}

}  // namespace metallic::claims
