#include "finite/explore.hpp"

// The subset construction, layer by layer, so that a set of nodes which many letters reach is followed once.
namespace metallic::proofs::finite {
namespace {

/// A set of nodes in no order. Its hash is a sum, so it is never sorted.
class NodeSet {
 public:
  explicit NodeSet(std::size_t nodes) : seen_(nodes), members_(nodes + 1) {}

  void clear() {
    size_ = 0;
    ++round_;
  }

  void add(Index node) {
    members_[size_] = static_cast<std::int32_t>(node);
    size_ += seen_[node] != round_ ? 1U : 0U;
    seen_[node] = round_;
  }
  /// Keeps it from being added.
  void bar(Index node) { seen_[node] = round_; }

  KeyView members() const { return {members_.data(), size_}; }

  Index number_in(KeyTable& table) const {
    std::uint64_t hash = 0;
    for (const std::int32_t node : members()) hash += scrambled(scrambled(static_cast<Index>(node) + 1));
    return table.number(members(), hash, [&](KeyView other) {
      return std::all_of(other.begin(), other.end(),
                         [&](std::int32_t node) { return seen_[static_cast<Index>(node)] == round_; });
    });
  }

 private:
  std::vector<Index> seen_;
  Key members_;
  std::size_t size_ = 0;
  Index round_ = 0;
};

class Projection {
 public:
  explicit Projection(const Machine& machine)
      : machine_(machine), last_(machine.layers.size() - 1), tables_(last_), dead_(last_ + 1) {
    const std::vector<std::vector<char>> is_dead = dead_nodes(machine);
    for (std::size_t layer = 0; layer <= last_; ++layer) {
      sets_.emplace_back(machine.nodes(layer));
      for (Index node = 0; node < is_dead[layer].size(); ++node) {
        if (is_dead[layer][node] != 0) dead_[layer].push_back(node);
      }
    }
    for (std::size_t node = 0; node < machine.nodes(last_); ++node) {
      NodeSet& states = emptied(0);
      for (std::size_t digit = 0; digit < machine.radix; ++digit)
        states.add(machine.next(last_, node, digit));
      reached_.insert(reached_.end(), states.members().begin(), states.members().end());
      ends_.push_back(reached_.size());
    }
  }

  Machine build() {
    enter_start();
    const Tracks kept(machine_.tracks.begin(), machine_.tracks.end() - 1);
    const auto accepts = [&](KeyView states) {
      return static_cast<int>(std::any_of(states.begin(), states.end(), [&](std::int32_t state) {
        return machine_.outputs[static_cast<Index>(state)] != 0;
      }));
    };
    return explored_in(
        tables_, machine_.radix, kept,
        [&](std::size_t layer, const Key& nodes, std::size_t digit) {
          return successor(layer, nodes, digit);
        },
        accepts);
  }

 private:
  NodeSet& emptied(std::size_t layer) {
    sets_[layer].clear();
    for (const Index node : dead_[layer]) sets_[layer].bar(node);
    return sets_[layer];
  }

  void add_reached(NodeSet& states, Index last_node) const {
    for (std::size_t i = ends_[last_node]; i < ends_[last_node + 1]; ++i)
      states.add(static_cast<Index>(reached_[i]));
  }

  /// The hidden track may be longer than all the others.
  void enter_start() {
    NodeSet& states = emptied(0);
    states.add(0);
    for (std::size_t i = 0; i < states.members().size(); ++i) {
      auto node = static_cast<Index>(states.members()[i]);
      for (std::size_t layer = 0; layer < last_; ++layer) node = machine_.next(layer, node, 0);
      add_reached(states, node);
    }
    states.number_in(tables_[0]);
  }

  Index successor(std::size_t layer, const Key& nodes, std::size_t digit) {
    const std::size_t target = layer + 1 == last_ ? 0 : layer + 1;
    NodeSet& set = emptied(target);
    for (const std::int32_t node : nodes) {
      const Index next = machine_.next(layer, static_cast<Index>(node), digit);
      if (target == 0) {
        add_reached(set, next);
      } else {
        set.add(next);
      }
    }
    return set.number_in(tables_[target]);
  }

  const Machine& machine_;
  std::size_t last_;
  std::vector<KeyTable> tables_;
  std::vector<NodeSet> sets_;
  std::vector<std::vector<Index>> dead_;
  /// The live states that each node of the last layer leads to, end to end.
  Key reached_;
  std::vector<std::size_t> ends_{0};
};

}  // namespace

Machine projected(const Machine& machine) {
  if (machine.tracks.size() == 1) return constant(machine.radix, static_cast<int>(machine.gives(1)));
  const Machine subsets = Projection(machine).build();
  return minimized(subsets);
}

}  // namespace metallic::proofs::finite
