#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace metallic::proofs {

/// A set of p that is periodic from some point on.
class PSet {
 public:
  PSet() = default;
  /// `member` repeats with `period` from each of the `breaks` up to the next. No member is below the least
  /// break.
  PSet(const std::function<bool(std::int64_t)>& member, std::vector<std::int64_t> breaks,
       std::int64_t period);

  bool empty() const { return runs_.empty(); }
  bool contains(std::int64_t p) const;
  /// The least member from `p` on.
  std::optional<std::int64_t> first_from(std::int64_t p) const;
  /// Such as `p = 5 or p >= 7`, or `p >= 6 with p mod 2 = 0`.
  std::string describe() const;

 private:
  struct Run {
    std::int64_t low;
    /// `kEndless` for no end.
    std::int64_t high;
    /// By p modulo its size.
    std::vector<bool> residues;

    bool repeats_at(std::int64_t p) const;
    std::string describe() const;
  };

  std::vector<Run> runs_;
};

}  // namespace metallic::proofs
