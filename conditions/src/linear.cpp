#include "linear.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace metallic::conditions {
namespace {

std::int64_t fitting(bool overflows, const std::int64_t& value) {
  constexpr std::int64_t kLargest = std::int64_t{1} << 62;
  if (overflows || value > kLargest || value < -kLargest)
    throw Obstacle{"it computes with too large a literal"};
  return value;
}

std::int64_t checked_sum(std::int64_t a, std::int64_t b) {
  std::int64_t sum = 0;
  return fitting(__builtin_add_overflow(a, b, &sum), sum);
}

std::int64_t checked_product(std::int64_t a, std::int64_t b) {
  std::int64_t product = 0;
  return fitting(__builtin_mul_overflow(a, b, &product), product);
}

/// Forms that are at least 0: for each set of factors, the least constant.
using Bounds = std::map<std::map<Unknown, std::int64_t>, std::int64_t>;

/// False for a negative constant.
bool add_bound(Bounds& bounds, Linear form) {
  if (form.is_constant()) return form.constant >= 0;
  std::int64_t divisor = 0;
  for (const auto& term : form.factors) divisor = std::gcd(divisor, term.second);
  for (auto& term : form.factors) term.second /= divisor;
  const std::int64_t constant = form.constant / divisor - (form.constant % divisor < 0 ? 1 : 0);
  std::int64_t& least = bounds.try_emplace(std::move(form.factors), constant).first->second;
  least = std::min(least, constant);
  return true;
}

/// Fourier-Motzkin elimination, which may miss that no solution is integral.
bool has_solution(Bounds bounds) {
  constexpr std::size_t kMostBounds = 200;
  while (!bounds.empty() && bounds.size() <= kMostBounds) {
    Unknown last;
    for (const auto& bound : bounds) last = std::max(last, bound.first.rbegin()->first);
    std::vector<Linear> lower;
    std::vector<Linear> upper;
    for (auto bound = bounds.begin(); bound != bounds.end();) {
      const auto own = bound->first.find(last);
      if (own == bound->first.end()) {
        ++bound;
        continue;
      }
      Linear& form = (own->second > 0 ? lower : upper).emplace_back(bound->second);
      form.factors = bound->first;
      bound = bounds.erase(bound);
    }
    for (const Linear& low : lower) {
      for (const Linear& high : upper) {
        if (!add_bound(bounds, -high.factors.at(last) * low + low.factors.at(last) * high)) return false;
      }
    }
  }
  return true;
}

bool has_solution(const Bounds& bounds, std::vector<Linear> not_zero) {
  if (!has_solution(bounds)) return false;
  if (not_zero.empty()) return true;
  const Linear form = not_zero.back();
  not_zero.pop_back();
  for (const std::int64_t sign : {1, -1}) {
    if (Bounds more = bounds; add_bound(more, sign * form - 1) && has_solution(more, not_zero)) return true;
  }
  return false;
}

}  // namespace

bool Linear::has(Unknown::Kind kind) const {
  return std::any_of(factors.begin(), factors.end(),
                     [&](const auto& term) { return term.first.kind == kind; });
}

Linear Linear::substituted(const std::function<Linear(const Unknown&)>& value) const {
  Linear result = constant;
  for (const auto& term : factors) result = std::move(result) + term.second * value(term.first);
  return result;
}

Linear operator+(Linear a, const Linear& b) {
  for (const auto& term : b.factors) {
    std::int64_t& factor = a.factors[term.first];
    factor = checked_sum(factor, term.second);
    if (factor == 0) a.factors.erase(term.first);
  }
  a.constant = checked_sum(a.constant, b.constant);
  return a;
}

Linear operator*(std::int64_t factor, Linear a) {
  if (factor == 0) return {};
  for (auto& term : a.factors) term.second = checked_product(factor, term.second);
  a.constant = checked_product(factor, a.constant);
  return a;
}

bool add_test(Tests& tests, Linear form, unsigned signs) {
  if (form.is_constant())
    return (signs & (form.constant < 0 ? kLess : form.constant == 0 ? kEqual : kGreater)) != 0;
  if (form.factors.rbegin()->second < 0) {
    form = -1 * std::move(form);
    signs = (signs & kEqual) | ((signs & kLess) != 0 ? kGreater : 0) | ((signs & kGreater) != 0 ? kLess : 0);
  }
  return (tests.try_emplace(std::move(form), kAnySign).first->second &= signs) != 0;
}

bool is_feasible(const Tests& tests) try {
  constexpr std::size_t kMostSplits = 5;
  Bounds bounds;
  std::vector<Linear> not_zero;
  std::set<Unknown> digits;
  for (const auto& test : tests) {
    const unsigned signs = test.second;
    const std::int64_t margin = (signs & kEqual) != 0 ? 0 : 1;
    if ((signs & kLess) == 0) add_bound(bounds, test.first - margin);
    if ((signs & kGreater) == 0) add_bound(bounds, -1 * test.first - margin);
    if (signs == (kLess | kGreater) && not_zero.size() < kMostSplits) not_zero.push_back(test.first);
    for (const auto& term : test.first.factors) {
      if (term.first.kind == Unknown::Kind::digit) digits.insert(term.first);
    }
  }
  add_bound(bounds, q_plus(-3));
  for (const Unknown& digit : digits) {
    add_bound(bounds, digit);
    add_bound(bounds, q_plus(-1) - digit);
  }
  return has_solution(bounds, not_zero);
} catch (const Obstacle&) {
  return true;
}

Tests simplified(Tests tests) {
  for (auto test = tests.begin(); test != tests.end();) {
    const unsigned signs = test->second;
    test->second = kAnySign & ~signs;
    const bool is_implied = signs == kAnySign || !is_feasible(tests);
    test->second = signs;
    test = is_implied ? tests.erase(test) : std::next(test);
  }
  return tests;
}

}  // namespace metallic::conditions
