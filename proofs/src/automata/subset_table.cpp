#include "automata/subset_table.hpp"

#include <algorithm>

namespace metallic::proofs {
namespace {

template <std::size_t Size>
void swap_blocks(std::uint64_t* square, std::uint64_t low_halves) {
  for (std::size_t block = 0; block < 64; block += 2 * Size) {
    for (std::size_t row = 0; row < Size; ++row) {
      const std::uint64_t change = ((square[block + row] >> Size) ^ square[block + row + Size]) & low_halves;
      square[block + row] ^= change << Size;
      square[block + row + Size] ^= change;
    }
  }
}

/// Each 64 words are a square of bits, whose rows become its columns.
void transpose_squares(Bits& bits) {
  for (std::uint64_t* square = bits.data(); square != bits.data() + bits.size(); square += 64) {
    if (std::all_of(square, square + 64, [](std::uint64_t row) { return row == 0; })) continue;
    swap_blocks<32>(square, 0x00000000FFFFFFFFULL);
    swap_blocks<16>(square, 0x0000FFFF0000FFFFULL);
    swap_blocks<8>(square, 0x00FF00FF00FF00FFULL);
    swap_blocks<4>(square, 0x0F0F0F0F0F0F0F0FULL);
    swap_blocks<2>(square, 0x3333333333333333ULL);
    swap_blocks<1>(square, 0x5555555555555555ULL);
  }
}

}  // namespace

std::uint32_t& SubsetTable::place_of(std::span<const std::uint64_t> wanted) {
  std::uint64_t hash = 0;
  for (const std::uint64_t word : wanted) hash = ((hash >> 29) ^ hash ^ word) * 0x9E3779B97F4A7C15ULL;
  for (std::size_t i = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15ULL >> 32;; ++i) {
    std::uint32_t& place = places_[i & (places_.size() - 1)];
    if (place == 0 || std::equal(wanted.begin(), wanted.end(), set(place - 1).begin())) return place;
  }
}

std::uint32_t SubsetTable::number_of(std::span<const std::uint64_t> wanted) {
  std::uint32_t& place = place_of(wanted);
  if (place != 0) return place - 1;
  sets_.insert(sets_.end(), wanted.begin(), wanted.end());
  const auto count = place = static_cast<std::uint32_t>(size());
  if (4 * size() > places_.size()) {
    places_.assign(2 * places_.size(), 0);
    for (std::uint32_t number = 0; number < count; ++number) place_of(set(number)) = number + 1;
  }
  return count - 1;
}

bool SubsetTable::close(const Move& move, std::size_t most) {
  Bits from(64 * words_);
  Bits to(64 * words_);
  Bits one(words_);
  for (std::size_t done = 0; done < size();) {
    const std::size_t batch = std::min<std::size_t>(size() - done, 64);
    for (std::size_t i = 0; i < from.size(); ++i) from[i] = i % 64 < batch ? set(done + i % 64)[i / 64] : 0;
    transpose_squares(from);
    for (std::size_t letter = 0; letter < next_.size(); ++letter) {
      Budget::tick();
      std::fill(to.begin(), to.end(), 0);
      move(letter, from, to);
      transpose_squares(to);
      for (std::size_t i = 0; i < batch; ++i) {
        for (std::size_t word = 0; word < words_; ++word) one[word] = to[64 * word + i];
        next_[letter].push_back(number_of(one));
      }
      if (size() > most) return false;
    }
    done += batch;
  }
  return true;
}

}  // namespace metallic::proofs
