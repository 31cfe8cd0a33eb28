#include "sections.hpp"

namespace metallic::claims {

void add_algorithm_claims(Claims& /*claims*/) {}

}  // namespace metallic::claims
