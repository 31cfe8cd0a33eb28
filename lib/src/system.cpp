#include "metallic/system.hpp"

#include <string>

#include "metallic/error.hpp"

namespace metallic {

System::System(std::int64_t p) : p_(p) {
  if (p < kSmallestP || p > kLargestP) throw Error("p must be between 5 and 10^18, not " + std::to_string(p));
}

void require_same(System a, System b) {
  if (a != b) {
    throw Error("codes of p = " + std::to_string(a.p()) + " and p = " + std::to_string(b.p()) +
                " cannot be mixed");
  }
}

}  // namespace metallic
