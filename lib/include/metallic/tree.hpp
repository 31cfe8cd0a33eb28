#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "metallic/code.hpp"

// Nodes are numbered from 1, level by level and from left to right, and are given by their codes.
// Every function takes linear time and throws `Error` for the code 0, which is no node.
namespace metallic {

enum class Status { black, white };

/// A tree is named after the status of its root.
enum class Tree { black, white };

/// Son ranks from the root down, each counted from 1. The root has the empty path.
using Path = std::vector<std::int64_t>;

Status status(Tree tree, const Code& node);
std::size_t level(Tree tree, const Code& node);
/// Zero for the root.
Code father(Tree tree, const Code& node);
/// p-2 for a white node, p-3 for a black one.
std::int64_t son_count(Tree tree, const Code& node);
/// Throws `Error` unless 1 <= rank <= son_count(tree, node).
Code son(Tree tree, const Code& node, std::int64_t rank);
/// Which son of its father the node is; 0 for the root.
std::int64_t son_rank(Tree tree, const Code& node);
Path path(Tree tree, const Code& node);

/// The ends of a level.
Code leftmost(Tree tree, System system, std::size_t level);
Code rightmost(Tree tree, System system, std::size_t level);

}  // namespace metallic
