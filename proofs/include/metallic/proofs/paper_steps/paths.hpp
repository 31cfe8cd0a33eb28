#pragma once

#include "metallic/steps/choose.hpp"

// The repaired Algorithms 9 and 10 read a code from the top and keep the paths to two consecutive
// nodes, `minus` and `plus`. These steps say how one more digit extends them.
namespace metallic::paper_steps {

using steps::choose;
using steps::one_if;

/// A node on a path.
template <class D>
struct Entry {
  D signature;
  D black;
};

template <class D>
struct Son {
  Entry<D> entry;
  /// 1 if its father is `plus`, 0 if it is `minus`.
  D under_plus;
};

/// Algorithm 9. With u the digits read, `minus` is node u and `plus` is u+1 of the white tree; before the
/// first digit they are 0w and 1w. Gives the node "u, then `digit`" if `offset` is 0, the next one if it
/// is 1.
template <class D>
constexpr Son<D> white_son(const D& q, const Entry<D>& minus, const Entry<D>& plus, const D& digit,
                           int offset) {
  const D first_under_plus = choose(minus.black == 1 || minus.signature >= 2, D(1), D(2));
  const D largest = choose(plus.signature == 0, q - 2, q - 1);
  const D count = digit + offset;
  return {{choose(count > largest, D(0), count), one_if<D>(count == first_under_plus)},
          one_if<D>(count >= first_under_plus)};
}

/// Algorithm 10. With u the digits read, `minus` is node u+1 of the black tree. The signature of its first
/// son.
template <class D>
constexpr D first_black_signature(const Entry<D>& minus, bool is_root) {
  return is_root ? D(2) : one_if<D>(minus.black == 1 && minus.signature != 0);
}

/// Algorithm 10, where `plus` is u+2. Gives the node that comes `offset` after "u, then `digit`", unless
/// that is 1 0^k, which lies a level higher.
template <class D>
constexpr Son<D> black_son(const D& q, const Entry<D>& minus, bool is_root, const D& digit, int offset) {
  const D ends_level = is_root ? D(1) : one_if<D>(minus.black == 0 && minus.signature == 0);
  const D beyond = digit + offset - choose(minus.signature == 0, q - 1, q);
  const auto wraps = beyond >= 0;
  const D black = choose(wraps, one_if<D>(beyond == ends_level),
                         one_if<D>(digit + offset == first_black_signature(minus, is_root)));
  return {{choose(wraps, beyond, digit + offset), black}, one_if<D>(beyond >= ends_level)};
}

}  // namespace metallic::paper_steps
