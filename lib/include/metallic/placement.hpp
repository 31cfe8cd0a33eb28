#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "metallic/tree.hpp"

// The functions of tree.hpp for every placement of the black son. They too take linear time, and they throw
// `Error` for a rank that is out of range at the node's p. The ends of levels are the same in all placements.
namespace metallic {

/// The rank of the black son: 1..p-3 under a black node, 1..p-2 under a white one.
struct Placement {
  std::int64_t under_black = 1;
  std::int64_t under_white = 1;

  bool operator==(const Placement&) const = default;
};

struct PlacedTree {
  Tree root = Tree::white;
  Placement placement{};

  bool operator==(const PlacedTree&) const = default;
};

Status status(const PlacedTree& tree, const Code& node);
std::size_t level(const PlacedTree& tree, const Code& node);
Code father(const PlacedTree& tree, const Code& node);
std::int64_t son_count(const PlacedTree& tree, const Code& node);
Code son(const PlacedTree& tree, const Code& node, std::int64_t rank);
std::int64_t son_rank(const PlacedTree& tree, const Code& node);
Path path(const PlacedTree& tree, const Code& node);

/// `white` or `black`, with `:I:J` for the ranks under a black node and a white one unless both are 1.
PlacedTree parse_placed_tree(System system, std::string_view text);
std::string to_string(const PlacedTree& tree);

}  // namespace metallic
