#pragma once

#include <string>

#include "trees/node_type.hpp"

// A line of Table 2 or 3, in the paper's notation: `C` is a code and `C+`, `C-` are its neighbours;
// `a` is the signature of n; the other digits are 0, 1, 2, c and d, each perhaps with a + or a -.
namespace metallic::claims {

/// Whether a word ends in d c*, where the line depends on it.
struct Heat {
  const char* of = nullptr;
  bool hot = false;
};

struct SonsLine {
  Colour root;
  /// The code of n, such as `C a` or `C+ 0`.
  std::string heading;
  /// The left half of a table is about n, the right half about n+1.
  enum Half { left, right } half;
  NodeType type;
  /// The first son, and then the last ones in order; the paper has dots between them.
  std::vector<std::string> sons;
  Heat heat{};
  /// Otherwise `C` may be 0, and is then not written.
  bool needs_stem = false;
};

/// Gives `claim` the statement, the domain, the check and the formula of the line.
Claim lists_sons(const SonsLine& line, Claim claim);

}  // namespace metallic::claims
