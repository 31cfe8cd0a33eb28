#pragma once

#include <cstdint>

#include "metallic/oracles/basics.hpp"
#include "metallic/oracles/number.hpp"

namespace metallic::oracles {

/// A tree of any depth, navigated by counting the descendants that the rewriting rules give.
/// Nodes are numbers from 1; anything else throws `std::logic_error`.
class Descent {
 public:
  Descent(std::int64_t p, Colour root) : p_(p), root_(root) {}
  /// Throws `std::logic_error` unless `placement.fits(p)`.
  Descent(std::int64_t p, Colour root, Placement placement);

  Number level_size(std::int64_t level) const;
  /// The nodes on levels 0..level; 0 for level -1.
  Number size_through(std::int64_t level) const;

  Path path_to(const Number& node) const;
  Number node_at(const Path& path) const;

  Colour colour_at(const Path& path) const;
  Colour colour(const Number& node) const { return colour_at(path_to(node)); }
  std::int64_t level(const Number& node) const;
  /// 0 for the root.
  Number father(const Number& node) const;
  Number son(const Number& node, std::int64_t rank) const;
  Number last_son(const Number& node) const { return son(node, son_count(p_, colour(node))); }

 private:
  std::int64_t p_;
  Colour root_;
  Placement placement_;
};

}  // namespace metallic::oracles
