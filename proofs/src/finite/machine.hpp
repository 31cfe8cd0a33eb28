#pragma once

#include <functional>
#include <limits>

#include "finite/key_table.hpp"

// Automata over a finite alphabet. A letter holds a digit of each track, and words are read from the high
// end. The digits of a letter are read one by one, through a layer of nodes each, so that letters which
// behave alike share their nodes and no table has a row for every letter.
namespace metallic::proofs::finite {

using Track = std::size_t;
using Tracks = std::vector<Track>;

/// The output where a function has no value.
inline constexpr int kUndefined = std::numeric_limits<int>::min();

/// Gives an integer for each word; as a set of words, 1 or 0. Leading zeros change nothing.
struct Machine {
  std::size_t radix = 0;
  /// Increasing.
  Tracks tracks{};
  /// For each track, `radix` successors of each node. The nodes of the first layer are the states, and so are
  /// the successors in the last.
  std::vector<std::vector<Index>> layers{};
  /// For each state. State 0 is the start, and every state can be reached.
  std::vector<int> outputs{};

  std::size_t nodes(std::size_t layer) const { return layers[layer].size() / radix; }
  Index next(std::size_t layer, std::size_t node, std::size_t digit) const {
    return layers[layer][node * radix + digit];
  }
  bool gives(int output) const { return std::find(outputs.begin(), outputs.end(), output) != outputs.end(); }
};

inline Machine constant(std::size_t radix, int output) { return {radix, {}, {}, {output}}; }

/// For each layer and node: whether all it leads to is a state with the output 0 that is never left.
std::vector<std::vector<char>> dead_nodes(const Machine& machine);

Machine minimized(const Machine& machine);
/// Not minimised, nor are the products.
Machine mapped(Machine machine, const std::function<int(int)>& change);
Machine product(const Machine& a, const Machine& b, const std::function<int(int, int)>& join);
Machine intersection(const Machine& a, const Machine& b);
/// The words for which some digits on the last track, however many, are accepted.
Machine projected(const Machine& machine);

}  // namespace metallic::proofs::finite
