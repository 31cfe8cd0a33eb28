#include "metallic/cases/choices.hpp"

#include <vector>

namespace metallic::cases {

SeededChoices::SeededChoices(std::uint64_t seed, std::string_view name) {
  std::vector<std::uint64_t> words{seed, seed >> 32};
  for (const char letter : name) words.push_back(static_cast<unsigned char>(letter));
  std::seed_seq sequence(words.begin(), words.end());
  engine_.seed(sequence);
}

std::int64_t SeededChoices::between(std::int64_t low, std::int64_t high) {
  // The standard distributions differ between libraries. The bias of the remainder does no harm here.
  return low + static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(high - low + 1));
}

}  // namespace metallic::cases
