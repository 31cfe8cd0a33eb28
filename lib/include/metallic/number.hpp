#pragma once

#include <boost/multiprecision/gmp.hpp>
#include <cstddef>

#include "metallic/code.hpp"

namespace metallic {

/// Without expression templates, so that `auto` holds a value.
using Number = boost::multiprecision::number<boost::multiprecision::gmp_int, boost::multiprecision::et_off>;

/// m_n: the nodes on level n of the white tree, and the weight of place n.
Number white_level_size(System system, std::size_t n);
/// b_n: the nodes on level n of the black tree.
Number black_level_size(System system, std::size_t n);
/// M_n: the nodes on levels 0..n of the white tree.
Number white_tree_size(System system, std::size_t n);

/// Throws `Error` for a negative number.
Code encode(System system, const Number& number);
Number decode(const Word& word);
Number decode(const Code& code);

}  // namespace metallic
