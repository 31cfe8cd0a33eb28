#include "finite/digits.hpp"

#include <array>

#include "finite/explore.hpp"

namespace metallic::proofs::finite {

Machine only_codes(const Machine& machine, const std::vector<bool>& is_word) {
  const std::size_t depth = machine.tracks.size();
  Budget::allow_memory(depth, 30, "numbers side by side");
  const std::vector<std::vector<char>> dead = dead_nodes(machine);
  const std::size_t d = machine.radix - 1;
  // A node, and a bit for each track that ends in d c*.
  using Guarded = std::array<std::int32_t, 2>;
  constexpr Guarded kRejected{-1, 0};
  const auto after = [&](std::size_t layer, std::size_t target, const Key& key, std::size_t digit) {
    const std::int32_t bit = is_word[machine.tracks[layer]] ? 0 : 1 << layer;
    if (key[0] < 0 || (digit == d && (key[1] & bit) != 0)) return kRejected;
    const Index node = machine.next(layer, static_cast<Index>(key[0]), digit);
    if (dead[target][node] != 0) return kRejected;
    return Guarded{static_cast<std::int32_t>(node), digit == d       ? key[1] | bit
                                                    : digit + 1 == d ? key[1]
                                                                     : key[1] & ~bit};
  };
  std::vector<KeyTable> tables(std::max<std::size_t>(depth, 1));
  tables[0](Guarded{0, 0});
  const auto successor = [&](std::size_t layer, const Key& key, std::size_t digit) {
    const std::size_t target = layer + 1 == depth ? 0 : layer + 1;
    return tables[target](after(layer, target, key, digit));
  };
  return explored_in(tables, machine.radix, machine.tracks, successor, [&](KeyView key) {
    return key[0] < 0 ? 0 : machine.outputs[static_cast<Index>(key[0])];
  });
}

Machine last_digit(std::size_t q, Track track) {
  return explored(
      q, {track}, {0}, [](std::size_t, std::int32_t digit, Key& key) { key[0] = digit; },
      [](KeyView key) { return key[0]; });
}

Machine same_digits(std::size_t q, Track a, Track b) {
  if (a == b) return constant(q, 1);
  // The key is the first digit of a letter while the second is due, 0 between letters, and -1 for ever.
  const auto step = [](std::size_t layer, std::int32_t digit, Key& key) {
    if (key[0] >= 0) key[0] = layer == 0 ? digit : key[0] == digit ? 0 : -1;
  };
  return explored(q, {std::min(a, b), std::max(a, b)}, {0}, step,
                  [](KeyView key) { return static_cast<int>(key[0] == 0); });
}

Machine dropped_digit(std::size_t q, Track longer, Track shorter) {
  const std::size_t layer_of_longer = longer < shorter ? 0 : 1;
  // The key is the digits of `longer` that `shorter` has yet to repeat, or -1.
  const auto step = [&](std::size_t layer, std::int32_t digit, Key& key) {
    if (!key.empty() && key[0] < 0) return;
    if (layer == layer_of_longer) {
      key.push_back(digit);
    } else if (key[0] == digit) {
      key.erase(key.begin());
    } else {
      key = {-1};
    }
  };
  return explored(q, {std::min(longer, shorter), std::max(longer, shorter)}, {0}, step,
                  [](KeyView key) { return key[0]; });
}

}  // namespace metallic::proofs::finite
