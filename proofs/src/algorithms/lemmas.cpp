#include "lemmas/groups.hpp"

namespace metallic::proofs {

void add_algorithm_lemmas(Lemmas& /*lemmas*/) {}

}  // namespace metallic::proofs
