#include "finite/machine.hpp"

#include <array>
#include <iterator>
#include <optional>

#include "finite/explore.hpp"

namespace metallic::proofs::finite {
namespace {

/// One operand of a product.
class Operand {
 public:
  Operand(const Machine& machine, const Tracks& all) : machine_(machine), dead_(dead_nodes(machine)) {
    std::size_t layer = 0;
    for (const Track track : all) {
      const bool own = layer < machine.tracks.size() && machine.tracks[layer] == track;
      layers_.push_back(own ? std::optional(layer++) : std::nullopt);
    }
  }

  std::int32_t next(std::size_t layer, std::int32_t node, std::size_t digit) const {
    const std::optional<std::size_t>& own = layers_[layer];
    return own ? static_cast<std::int32_t>(machine_.next(*own, static_cast<std::size_t>(node), digit)) : node;
  }

  /// Whether `layer` has just led to a dead node.
  bool died(std::size_t layer, std::int32_t node) const {
    const std::optional<std::size_t>& own = layers_[layer];
    return own && dead_[*own + 1 == dead_.size() ? 0 : *own + 1][static_cast<std::size_t>(node)] != 0;
  }

  int output(std::int32_t state) const { return machine_.outputs[static_cast<std::size_t>(state)]; }

 private:
  const Machine& machine_;
  std::vector<std::vector<char>> dead_;
  /// Its own layer for each of the product, if it reads that track.
  std::vector<std::optional<std::size_t>> layers_;
};

Machine paired(const Machine& a, const Machine& b, const std::function<int(int, int)>& join, bool zero_wins) {
  Tracks tracks;
  std::set_union(a.tracks.begin(), a.tracks.end(), b.tracks.begin(), b.tracks.end(),
                 std::back_inserter(tracks));
  const Operand first(a, tracks);
  const Operand second(b, tracks);
  using Pair = std::array<std::int32_t, 2>;
  constexpr Pair kDead{-1, -1};
  std::vector<KeyTable> tables(std::max<std::size_t>(tracks.size(), 1));
  tables[0](Pair{0, 0});
  const auto successor = [&](std::size_t layer, const Key& key, std::size_t digit) {
    Pair next = kDead;
    if (key[0] >= 0) {
      next = {first.next(layer, key[0], digit), second.next(layer, key[1], digit)};
      if (zero_wins && (first.died(layer, next[0]) || second.died(layer, next[1]))) next = kDead;
    }
    return tables[layer + 1 == tracks.size() ? 0 : layer + 1](next);
  };
  return explored_in(tables, a.radix, tracks, successor, [&](KeyView key) {
    return key[0] < 0 ? 0 : join(first.output(key[0]), second.output(key[1]));
  });
}

}  // namespace

std::vector<std::vector<char>> dead_nodes(const Machine& machine) {
  constexpr Index kSeveral = ~Index{0};
  const std::size_t depth = machine.layers.size();
  // The one state that all letters lead to.
  std::vector<std::vector<Index>> targets(depth);
  for (std::size_t layer = depth; layer-- > 0;) {
    for (std::size_t node = 0; node < machine.nodes(layer); ++node) {
      const auto target = [&](std::size_t digit) {
        const Index next = machine.next(layer, node, digit);
        return layer + 1 == depth ? next : targets[layer + 1][next];
      };
      Index only = target(0);
      for (std::size_t digit = 1; digit < machine.radix && only != kSeveral; ++digit) {
        if (target(digit) != only) only = kSeveral;
      }
      targets[layer].push_back(only);
    }
  }
  std::vector<std::vector<char>> dead(depth);
  for (std::size_t layer = 0; layer < depth; ++layer) {
    for (std::size_t node = 0; node < targets[layer].size(); ++node) {
      const Index state = targets[layer][node];
      const bool is_dead = state != kSeveral && targets[0][state] == state && machine.outputs[state] == 0;
      dead[layer].push_back(static_cast<char>(is_dead && (layer > 0 || machine.outputs[node] == 0)));
    }
  }
  return dead;
}

// Moore's rounds. In each, the nodes are classed by the classes of their successors, from the last layer up.
Machine minimized(const Machine& machine) {
  const std::size_t depth = machine.layers.size();
  if (depth == 0) return machine;
  std::vector<KeyTable> tables(depth);
  Key states;
  for (const int& output : machine.outputs)
    states.push_back(static_cast<std::int32_t>(tables[0]({&output, 1})));
  Key key;
  Key below;
  Key classes;
  for (std::size_t before = 0; before != tables[0].size(); states = below) {
    before = tables[0].size();
    below = states;
    for (std::size_t layer = depth; layer-- > 0; std::swap(below, classes)) {
      tables[layer].clear();
      key.resize(machine.radix + (layer == 0 ? 1 : 0));
      classes.resize(machine.nodes(layer));
      for (std::size_t node = 0; node < classes.size(); ++node) {
        Budget::tick();
        for (std::size_t digit = 0; digit < machine.radix; ++digit)
          key[digit] = below[machine.next(layer, node, digit)];
        if (layer == 0) key.back() = states[node];
        classes[node] = static_cast<std::int32_t>(tables[layer](key));
      }
    }
  }
  // The last round split no class and so kept their numbers: its keys are the new layers.
  Machine small{machine.radix, machine.tracks, std::vector<std::vector<Index>>(depth),
                std::vector<int>(tables[0].size())};
  for (std::size_t layer = 0; layer < depth; ++layer) {
    for (std::size_t node = 0; node < tables[layer].size(); ++node) {
      for (const std::int32_t next : tables[layer][node].first(machine.radix))
        small.layers[layer].push_back(static_cast<Index>(next));
    }
  }
  for (std::size_t state = 0; state < states.size(); ++state)
    small.outputs[static_cast<std::size_t>(states[state])] = machine.outputs[state];
  return small;
}

Machine mapped(Machine machine, const std::function<int(int)>& change) {
  for (int& output : machine.outputs) output = change(output);
  return machine;
}

Machine product(const Machine& a, const Machine& b, const std::function<int(int, int)>& join) {
  return paired(a, b, join, false);
}

Machine intersection(const Machine& a, const Machine& b) { return paired(a, b, std::bit_and<>(), true); }

}  // namespace metallic::proofs::finite
