#include "metallic/oracles/greedy.hpp"

#include <stdexcept>

#include "per_p_cache.hpp"

namespace metallic::oracles {
namespace {

struct Weights {
  std::vector<Number> m{1};
};

const std::vector<Number>& weights(std::int64_t p, std::size_t count) {
  auto& m = cached<Weights>(p).m;
  while (m.size() < count) m.push_back((p - 2) * m.back() - (m.size() > 1 ? m[m.size() - 2] : 0));
  return m;
}

}  // namespace

Number weight(std::int64_t p, std::int64_t n) {
  if (n < -1) throw std::logic_error("m_n needs n >= -1");
  const auto place = static_cast<std::size_t>(n);
  return n == -1 ? Number(0) : weights(p, place + 1)[place];
}

Number value_of(std::int64_t p, const Digits& digits) {
  const auto& m = weights(p, digits.size());
  Number sum = 0;
  for (std::size_t i = 0; i < digits.size(); ++i) sum += m[i] * digits[i];
  return sum;
}

Digits greedy_code(std::int64_t p, const Number& number) {
  if (number < 0) throw std::logic_error("a negative number has no code");
  std::size_t length = 0;
  while (weights(p, length + 1)[length] <= number) ++length;

  const auto& m = weights(p, length);
  Digits digits(length);
  Number rest = number;
  Number times;
  for (std::size_t i = length; i-- > 0;) {
    divide_qr(rest, m[i], times, rest);
    digits[i] = times.convert_to<std::int64_t>();
  }
  return digits;
}

}  // namespace metallic::oracles
