#include "sections.hpp"

namespace metallic::claims {

void add_tiling_claims(Claims& /*claims*/) {}

}  // namespace metallic::claims
