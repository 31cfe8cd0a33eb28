#pragma once

#include <optional>
#include <string>

#include "guards/region.hpp"
#include "metallic/proofs/p_set.hpp"

namespace metallic::proofs {

/// A set of values of q and the parameters: the union of satisfiable cubes.
struct Constants {
  std::vector<Cube> cubes{};

  void add(const Constants& more) { cubes.insert(cubes.end(), more.cubes.begin(), more.cubes.end()); }
  bool includes(const Cube& cube) const;
  bool includes(const Constants& other) const;
  /// By q, and then by each parameter in turn.
  std::optional<Point> least() const;
  /// In that order, where there are this many parameters.
  Constants after(const Point& point, std::size_t parameters) const;
  /// The p that it holds with some parameters.
  PSet p_set() const;
};

/// A short formula for the set, in p and the names of the parameters.
std::string formula_of(const Constants& constants, const std::vector<std::string>& names);

}  // namespace metallic::proofs
