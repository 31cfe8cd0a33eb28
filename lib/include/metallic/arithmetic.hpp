#pragma once

#include <cstddef>

#include "metallic/code.hpp"

// Everything here works on the digits, in linear time. Codes of different p throw `Error`.
namespace metallic {

/// The code with the value of `word`.
Code normalize(const Word& word);
/// -1, 0 or 1 as a is less than, equal to or greater than b.
int compare(const Code& a, const Code& b);
Code add(const Code& a, const Code& b);
/// Throws `Error` if a < b.
Code subtract(const Code& a, const Code& b);
/// m_k - b. Throws `Error` if b > m_k.
Code complement(std::size_t k, const Code& b);
Code increment(Code code);
/// Throws `Error` for zero.
Code decrement(Code code);

/// The code of m_k: a one and k zeros.
Code place_value(System system, std::size_t k);
/// `count` ones: the code of M_(count-1).
Code ones(System system, std::size_t count);

}  // namespace metallic
