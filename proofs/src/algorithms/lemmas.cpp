#include "algorithms/parts.hpp"
#include "lemmas/groups.hpp"

namespace metallic::proofs {

void add_algorithm_lemmas(Lemmas& lemmas) {
  for (const Lemmas& part : {carrying_lemmas(), lifting_lemmas(), path_lemmas(), remark_lemmas()}) {
    lemmas.insert(lemmas.end(), part.begin(), part.end());
  }
}

}  // namespace metallic::proofs
