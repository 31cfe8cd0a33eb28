#pragma once

#include <map>

#include "finite/machine.hpp"
#include "finite/numeration.hpp"

// Machines that add. Digits read down to place k are worth v m_k + u m_(k-1), and one more letter turns
// (v, u) into (q v + u + digits, -v). `drop` of a track is worth the same with its digits added to u.
namespace metallic::proofs::finite {

/// What multiplies the number on a track, and `drop` of it.
struct Factors {
  Number of_value = 0;
  Number of_drop = 0;
};

using Linear = std::map<Track, Factors>;

/// Throws `LimitHit` for a number that no machine could count up to.
int machine_integer(const Number& number);

/// Gives the sum, or `low - 1` for less and `high + 1` for more. It is right where the tracks that are not
/// `is_word` hold codes.
Machine clipped_sum(const Numeration& numeration, const Linear& linear, const std::vector<bool>& is_word,
                    int low, int high);
Machine remainder_of_sum(const Numeration& numeration, const Linear& linear, int modulus);
/// Accepts the one number.
Machine literal(const Numeration& numeration, Track track, const Number& number);

}  // namespace metallic::proofs::finite
