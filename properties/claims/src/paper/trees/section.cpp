#include "sections.hpp"

namespace metallic::claims {

void add_tree_claims(Claims& /*claims*/) {}

}  // namespace metallic::claims
