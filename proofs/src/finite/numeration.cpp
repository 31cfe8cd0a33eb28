#include "finite/numeration.hpp"

namespace metallic::proofs::finite {

std::vector<Number> Numeration::weights(std::size_t count) const {
  std::vector<Number> weights{1, q_};
  while (weights.size() < count)
    weights.push_back(q_ * weights.back() - (is_metallic_ ? weights[weights.size() - 2] : Number(0)));
  weights.resize(count);
  return weights;
}

Digits Numeration::digits_of(const Number& number) const {
  if (is_metallic_) return encode(System(q_ + 2), number).digits();
  Digits bits(number == 0 ? 0 : msb(number) + 1);
  for (unsigned place = 0; place < bits.size(); ++place) bits[place] = bit_test(number, place) ? 1 : 0;
  return bits;
}

}  // namespace metallic::proofs::finite
