#pragma once

#include <set>

#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

inline PSet set_of(const Range& range) {
  std::vector<std::int64_t> breaks{range.low};
  if (range.high) breaks.push_back(*range.high + 1);
  return {[&](std::int64_t p) { return p <= range.high.value_or(p); }, breaks, 1};
}

inline PSet set_of(const std::set<std::int64_t>& members) {
  std::vector<std::int64_t> breaks;
  for (const std::int64_t p : members) breaks.insert(breaks.end(), {p, p + 1});
  return {[&](std::int64_t p) { return members.contains(p); }, breaks, 1};
}

/// For a range that ends.
inline std::set<std::int64_t> members_of(const Range& range, const PSet& set) {
  std::set<std::int64_t> members;
  for (std::int64_t p = range.low; p <= range.high.value_or(range.low); ++p) {
    if (set.contains(p)) members.insert(p);
  }
  return members;
}

}  // namespace metallic::proofs
