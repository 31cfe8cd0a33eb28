#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "metallic/system.hpp"

namespace metallic::cases {

inline constexpr std::size_t kMaxListedP = 10'000;

struct PRange {
  std::int64_t low = System::kSmallestP;
  std::int64_t high = System::kLargestP;

  bool contains(std::int64_t p) const { return low <= p && p <= high; }
};

/// The p that a run may use.
struct PList {
  /// Increasing. Each of them is searched exhaustively.
  std::vector<std::int64_t> listed;
  /// Random cases and shrinking may use any p in here as well. Empty for a list given by the user.
  PRange sampled{1, 0};

  /// Every p in 5..16, and samples up to 10^18.
  static PList standard();
  /// A list like `5..12,1000`. Throws `Error`, also past `kMaxListedP` values.
  static PList parse(std::string_view text);

  bool contains(std::int64_t p) const;
  bool samples() const { return sampled.low <= sampled.high; }
  PList within(PRange range) const;
};

}  // namespace metallic::cases
