#pragma once

#include <optional>

#include "guards/atom.hpp"

namespace metallic::proofs {

/// At most one of the two is given, and it has been checked.
struct Relaxed {
  /// It meets all the guards.
  std::optional<Point> point{};
  /// Some of the guards, whose bounds add up to a falsehood.
  Guards conflict{};
};

/// Settles nearly every conjunction of guards, at a small part of the cost of exact elimination.
Relaxed relaxed(const Guards& guards);

}  // namespace metallic::proofs
