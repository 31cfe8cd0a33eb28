#pragma once

#include "finite/machine.hpp"

namespace metallic::proofs::finite {

struct Tree {
  std::size_t q;
  bool black_root;
  /// Of the black son, from 1.
  int rank_under_black = 1;
  int rank_under_white = 1;
};

enum class NodeFact {
  /// 1 or 0.
  is_black,
  /// `father(n) - drop(n)`.
  father_offset,
  /// `first_son(n) - append0(n)`.
  first_son_offset,
  /// `last_son(n) - append0(n)`.
  last_son_offset
};

/// Gives `kUndefined` for 0.
Machine node_fact(const Tree& tree, NodeFact fact, Track track);
/// Of two different tracks. The levels are the same for all ranks.
Machine same_level(const Tree& tree, Track a, Track b);

}  // namespace metallic::proofs::finite
