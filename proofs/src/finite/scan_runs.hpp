#pragma once

#include <map>
#include <stdexcept>

#include "finite/explore.hpp"
#include "metallic/proofs/language.hpp"

namespace metallic::proofs::finite {

/// The runs of a scan. A state is the registers between two places.
class ScanRuns {
 public:
  ScanRuns(std::size_t q, const Scan& scan) : scan_(scan), place_{static_cast<std::int64_t>(q), {}, {}} {
    for (std::size_t i = 0; i < scan.arguments; ++i)
      place_.digit.emplace_back(
          Expression{.kind = Expression::Kind::variable, .value = static_cast<std::int64_t>(i)});
    std::size_t count = 1;
    for (const Register& range : scan.registers) allow_cells(kCellsPerStep * (count *= size_of(range)));
    for (std::size_t state = 0; state < count; ++state) {
      Budget::tick();
      const Key values = values_of(state);
      place_.state.assign(values.begin(), values.end());
      if (value(scan.above(place_.state).expression) != 0) starts.push_back(static_cast<std::int32_t>(state));
      ends.push_back(value(scan.below(place_.state).expression) != 0);
      steps_.push_back(scan.steps_at(place_));
    }
  }

  /// Pairs of the state above a place with these digits and the state below, sorted.
  const std::vector<std::pair<std::int32_t, std::int32_t>>& moves(const Key& digits) {
    const auto [entry, is_new] = moves_.try_emplace(digits);
    if (!is_new) return entry->second;
    digits_ = digits;
    for (std::size_t state = 0; state < steps_.size(); ++state) {
      for (const Step& step : steps_[state]) {
        Budget::tick();
        if (value(step.allowed.expression) != 0) entry->second.push_back(move_from(state, step));
      }
    }
    allow_cells(cells_ += kCellsPerStep + 2 * entry->second.size());
    std::sort(entry->second.begin(), entry->second.end());
    return entry->second;
  }

  Key starts;
  std::vector<bool> ends;

 private:
  static constexpr std::size_t kCellsPerStep = 200;

  static std::size_t size_of(const Register& range) {
    return static_cast<std::size_t>(range.high - range.low) + 1;
  }

  Key values_of(std::size_t state) const {
    Key values;
    for (const Register& range : scan_.registers) {
      values.push_back(range.low + static_cast<int>(state % size_of(range)));
      state /= size_of(range);
    }
    return values;
  }

  std::pair<std::int32_t, std::int32_t> move_from(std::size_t incoming, const Step& step) const {
    const Key values = values_of(incoming);
    std::pair<std::int32_t, std::int32_t> move{0, 0};
    for (std::size_t i = values.size(); i-- > 0;) {
      const Register& range = scan_.registers[i];
      const std::int64_t outgoing = value(step.state.at(i).expression);
      if (outgoing < range.low || outgoing > range.high)
        throw std::logic_error(scan_.name + " takes register " + std::to_string(i) + " out of its range");
      std::int32_t above = values[i];
      auto below = static_cast<std::int32_t>(outgoing);
      if (range.direction == Register::Direction::rising) std::swap(above, below);
      const auto size = static_cast<std::int32_t>(size_of(range));
      move = {move.first * size + above - range.low, move.second * size + below - range.low};
    }
    return move;
  }

  std::int64_t value(const ExpressionPtr& term) const {
    const auto x = [&](std::size_t i) { return value(term->operands[i]); };
    using Kind = Expression::Kind;
    switch (term->kind) {
      case Kind::literal:
        return term->value;
      case Kind::variable:
        if (!term->name.empty()) throw std::logic_error("a scan uses the foreign variable " + term->name);
        return digits_.at(static_cast<std::size_t>(term->value));
      case Kind::sum:
        return x(0) + x(1);
      case Kind::difference:
        return x(0) - x(1);
      case Kind::product:
        return x(0) * x(1);
      case Kind::remainder:
        return (x(0) % x(1) + x(1)) % x(1);
      case Kind::choice:
        return x(x(0) != 0 ? 1 : 2);
      case Kind::equal:
        return x(0) == x(1) ? 1 : 0;
      case Kind::at_most:
        return x(0) <= x(1) ? 1 : 0;
      case Kind::negation:
        return 1 - x(0);
      case Kind::conjunction:
        return x(0) != 0 ? x(1) : 0;
      case Kind::disjunction:
        break;
    }
    return x(0) != 0 ? 1 : x(1);
  }

  const Scan& scan_;
  Place place_;
  /// For each state that comes in.
  std::vector<std::vector<Step>> steps_;
  Key digits_;
  std::map<Key, std::vector<std::pair<std::int32_t, std::int32_t>>> moves_;
  std::size_t cells_ = 0;
};

}  // namespace metallic::proofs::finite
