#pragma once

#include <span>

#include "metallic/placement.hpp"

// One scan from the high end serves every placement of the black son.
//
// Let the surplus of u be the number of black nodes in 1..u, less the number whose code is that of u without
// its last digit. Counting sons shows that the last son of u is "u, then 0" plus 1 minus the surplus. The
// surplus stays in -1..2, so the node "u, then a digit" is a son of u or of u+1, and the next two nodes are
// sons of u, u+1 or u+2. Their statuses and its surplus follow from where the black sons of those three are.
namespace metallic {

/// A code, or a code without its last digits.
using Prefix = std::span<const Digit>;

/// Throws `Error` unless nodes of both statuses have a son of their rank.
void require_placement(System system, Placement placement);

class Descent {
 public:
  /// Stands at u = 0, a node whose last son is the root.
  Descent(System system, const PlacedTree& tree)
      : q_(system.q()),
        ranks_(tree.placement),
        black_root_(tree.root == Tree::black ? 1 : 0),
        next_black_(black_root_),
        own_son_(black_root_ - 1),
        next_son_(rank_under(black_root_)),
        second_son_(q_ - black_root_ + rank_under(next_son_ == 1 ? 1 : 0)) {}

  Descent(System system, const PlacedTree& tree, Prefix u) : Descent(system, tree) {
    for (std::size_t place = u.size(); place-- > 0;) append(u[place]);
  }

  void append(Digit digit) {
    const Digit position = digit - 1 + surplus_;
    surplus_ = black_root_ - 1 + Digit{position >= own_son_} + Digit{position >= next_son_};
    black_ = black_at(position);
    next_black_ = black_at(position + 1);
    const Digit second_black = black_at(position + 2);
    own_son_ = rank_under(black_) - (q_ - black_);
    next_son_ = rank_under(next_black_);
    second_son_ = q_ - next_black_ + rank_under(second_black);
  }

  /// The last digit of the first son of u+1.
  Digit first_son_digit() const { return 2 - surplus_; }
  /// Of u and of u+1.
  bool is_black() const { return black_ != 0; }
  bool next_is_black() const { return next_black_ != 0; }

 private:
  // Arithmetic in place of branches, which random digits would mispredict.
  Digit rank_under(Digit black) const {
    return ranks_.under_white + (-black & (ranks_.under_black - ranks_.under_white));
  }
  Digit black_at(Digit position) const {
    return Digit{position == own_son_} | Digit{position == next_son_} | Digit{position == second_son_};
  }

  Digit q_;
  Placement ranks_;
  Digit black_root_;
  Digit surplus_ = 0;
  Digit black_ = 0;
  Digit next_black_;
  /// The positions of the black sons of u, u+1 and u+2, where the first son of u+1 has position 1.
  Digit own_son_;
  Digit next_son_;
  Digit second_son_;
};

}  // namespace metallic
