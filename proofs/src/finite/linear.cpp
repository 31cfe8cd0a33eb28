#include "finite/linear.hpp"

#include "finite/explore.hpp"

namespace metallic::proofs::finite {
namespace {

constexpr int kLargestCount = 1 << 24;

/// The pair (v, u) as a key.
class PrefixSum {
 public:
  PrefixSum(const Numeration& numeration, const Linear& linear) : numeration_(numeration) {
    for (const auto& entry : linear) {
      tracks.push_back(entry.first);
      of_value.push_back(machine_integer(entry.second.of_value));
      of_drop.push_back(machine_integer(entry.second.of_drop));
    }
  }

  std::pair<std::int64_t, std::int64_t> after(std::size_t layer, std::int64_t digit, const Key& key) const {
    std::int64_t v = key[0];
    std::int64_t u = key[1];
    if (layer == 0) {
      v = numeration_.q() * v + u;
      u = numeration_.is_metallic() ? -key[0] : 0;
    }
    return {v + of_value[layer] * digit, u + of_drop[layer] * digit};
  }

  Tracks tracks;
  std::vector<std::int64_t> of_value;
  std::vector<std::int64_t> of_drop;

 private:
  const Numeration& numeration_;
};

/// How far the digits that are yet to come can move v and u one way. Below place k, a code is worth less than
/// m_k and a word less than 2 m_k.
struct Reach {
  std::int64_t v = 0;
  std::int64_t u = 0;
};

Reach reach_of(const PrefixSum& sum, const std::vector<bool>& is_word, int sign) {
  Reach reach;
  for (std::size_t i = 0; i < sum.tracks.size(); ++i) {
    const int most = is_word[sum.tracks[i]] ? 2 : 1;
    reach.v += most * std::max<std::int64_t>(sign * sum.of_value[i], 0);
    reach.u += most * std::max<std::int64_t>(sign * sum.of_drop[i], 0);
  }
  return reach;
}

std::int32_t narrowed(std::int64_t value) {
  if (value != static_cast<std::int32_t>(value))
    throw LimitHit("the memory limit of an automaton was reached");
  return static_cast<std::int32_t>(value);
}

}  // namespace

int machine_integer(const Number& number) {
  if (abs(number) > kLargestCount)
    throw LimitHit("a factor or divisor needs an automaton past the memory limit");
  return number.convert_to<int>();
}

Machine clipped_sum(const Numeration& numeration, const Linear& linear, const std::vector<bool>& is_word,
                    int low, int high) {
  const PrefixSum sum(numeration, linear);
  const Reach up = reach_of(sum, is_word, 1);
  const Reach down = reach_of(sum, is_word, -1);
  // Whether v m_k + u m_(k-1) passes the bound for every k, given that 0 <= (q-1) m_(k-1) <= m_k.
  const auto passes = [&](std::int64_t v, std::int64_t u, int bound) {
    return (numeration.q() - 1) * (v - std::max(bound, 0)) + std::min<std::int64_t>(u, 0) > 0;
  };
  // A key of one integer is the output of a sum that is settled.
  const auto step = [&](std::size_t layer, std::int32_t digit, Key& key) {
    if (key.size() == 1) return;
    const auto [v, u] = sum.after(layer, digit, key);
    const bool ends_letter = layer + 1 == sum.tracks.size();
    if (ends_letter && passes(v - down.v, u - down.u, high)) {
      key = {high + 1};
    } else if (ends_letter && passes(-v - up.v, -u - up.u, -low)) {
      key = {low - 1};
    } else {
      key = {narrowed(v), narrowed(u)};
    }
  };
  return explored(numeration.radix(), sum.tracks, {0, 0}, step,
                  [&](KeyView key) { return std::clamp(key[0], low - 1, high + 1); });
}

Machine remainder_of_sum(const Numeration& numeration, const Linear& linear, int modulus) {
  Linear reduced = linear;
  for (auto& entry : reduced)
    entry.second = {entry.second.of_value % modulus, entry.second.of_drop % modulus};
  const PrefixSum sum(numeration, reduced);
  const auto rest = [&](std::int64_t value) { return narrowed((value % modulus + modulus) % modulus); };
  const auto step = [&](std::size_t layer, std::int32_t digit, Key& key) {
    const auto [v, u] = sum.after(layer, digit, key);
    key = {rest(v), rest(u)};
  };
  return explored(numeration.radix(), sum.tracks, {0, 0}, step, [](KeyView key) { return key[0]; });
}

Machine literal(const Numeration& numeration, Track track, const Number& number) {
  const Digits digits = numeration.digits_of(number);
  const auto length = static_cast<std::int32_t>(digits.size());
  // The key is the count of digits yet to come, or -1.
  const auto step = [&](std::size_t, std::int32_t digit, Key& key) {
    std::int32_t& left = key[0];
    if (left == length && digit == 0) return;
    left = left > 0 && digits[static_cast<std::size_t>(left) - 1] == digit ? left - 1 : -1;
  };
  return explored(numeration.radix(), {track}, {length}, step,
                  [](KeyView key) { return static_cast<int>(key[0] == 0); });
}

}  // namespace metallic::proofs::finite
