#pragma once

#include <string>

#include "trees/tree_view.hpp"

namespace metallic::claims {

/// A colour and a range of signatures, for the tests and for the formulas alike.
struct NodeType {
  const char* name;
  Colour colour;
  cases::Bound low = 0;
  cases::Bound high = cases::p_minus(3);

  bool admits_signature(std::int64_t p, std::int64_t signature) const {
    return low.at(p) <= signature && signature <= high.at(p);
  }
  bool has(std::int64_t p, const TreeNode& node) const {
    return node.colour == colour && admits_signature(p, node.signature());
  }
  /// That `term` is such a node of the tree with this root.
  std::string formula(Colour root, const std::string& term) const;
};

/// For a claim about the `wa` nodes of the white tree, of which p = 5 has none.
Claim from_six(Claim claim);

/// A bound as a term of a formula.
std::string term_of(cases::Bound bound);
/// A function or predicate of the formula language, applied in the tree with this root.
std::string in_tree(Colour root, const std::string& function, const std::string& term);

namespace types {

inline constexpr cases::Bound c = cases::p_minus(4);
inline constexpr cases::Bound d = cases::p_minus(3);

inline constexpr NodeType b{"b", Colour::black};
inline constexpr NodeType b0{"b0", Colour::black, 0, 0};
inline constexpr NodeType b1{"b1", Colour::black, 1, 1};
inline constexpr NodeType b2{"b2", Colour::black, 2, 2};
inline constexpr NodeType w0{"w0", Colour::white, 0, 0};
inline constexpr NodeType w1{"w1", Colour::white, 1, 1};
inline constexpr NodeType w2{"w2", Colour::white, 2, 2};
inline constexpr NodeType wc{"wc", Colour::white, c, c};
inline constexpr NodeType wd{"wd", Colour::white, d, d};

/// In the white tree, a is 2..d, and w_l is another name for wa.
inline constexpr NodeType wa{"wa", Colour::white, 2};
inline constexpr NodeType w_l{"w_l", Colour::white, 2};
inline constexpr NodeType w_r{"w_r", Colour::white, 0, 1};
/// In the black tree, a is any digit but 0.
inline constexpr NodeType wa_of_black_tree{"wa", Colour::white, 1};

}  // namespace types
}  // namespace metallic::claims
