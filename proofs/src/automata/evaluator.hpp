#pragma once

#include <optional>
#include <unordered_map>

#include "guards/region.hpp"

namespace metallic::proofs {

/// Evaluates the terms of a step to linear forms within a region. If the region leaves a comparison open,
/// the results mean nothing and `open` is that comparison. Each shared subterm is evaluated once.
class RegionEvaluator {
 public:
  explicit RegionEvaluator(const Place& place) : place_(place) {}

  /// Goes on in a part of the region, keeping what it knows. Returns a mark for `forget_after`.
  std::size_t narrow_to(Region* region);
  void forget_after(std::size_t mark);
  const Guard* open() const { return open_; }

  bool holds(const ExpressionPtr& condition) { return value_of(condition).constant != 0; }
  /// Nothing if it is out of range.
  std::optional<int> value_in(const Register& range, const Term& term);

 private:
  bool is_at_most(const Linear& a, const Linear& b);
  /// A condition gives 0 or 1.
  Linear value_of(const ExpressionPtr& expression);
  bool truth_of(const Expression& condition);
  Linear form_of(const Expression& term);
  Linear slot_of(const ExpressionPtr& variable) const;

  const Place& place_;
  Region* region_ = Region::whole();
  const Guard* open_ = nullptr;
  std::unordered_map<const Expression*, Linear> known_;
  std::vector<const Expression*> order_;
};

}  // namespace metallic::proofs
