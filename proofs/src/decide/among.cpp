#include <fmt/format.h>

#include <set>

#include "decide/p_sets.hpp"
#include "decide/slices.hpp"

namespace metallic::proofs {
namespace {

/// With more ranges than this, one decision for all the p between their ends is tried first.
constexpr std::size_t kFewRanges = 8;

using Listed = std::set<std::int64_t>;

class ListedDecision {
 public:
  ListedDecision(const Statement& statement, const Limits& limits)
      : statement_(statement), limits_(limits), end_(std::chrono::steady_clock::now() + limits.time) {}

  std::optional<Decision> by_hull(const Ranges& ranges) const {
    const Decision hull = within({ranges.front().low, ranges.back().high}, 4);
    if (hull.result == Result::proved || hull.result == Result::error) return hull;
    if (!hull.fails_for) return std::nullopt;
    Listed failing;
    for (const Range& range : ranges) failing.merge(members_of(range, *hull.fails_for));
    if (failing.empty()) return Decision{.result = Result::proved, .foundations = hull.foundations};
    Decision first = within({*failing.begin(), *failing.begin()}, 1);
    if (first.result != Result::refuted) return std::nullopt;
    first.fails_for = set_of(failing);
    first.fails_where.clear();
    return first;
  }

  Decision range_by_range(const Ranges& ranges) const {
    Decision all{Result::proved};
    Listed holding;
    Listed failing;
    bool is_exact = true;
    for (const Range& range : ranges) {
      if (all.counterexample && limits_.patience == Milliseconds(0)) {
        is_exact = false;
        break;
      }
      Decision part = within(range, &range == &ranges.back() ? 1 : 2);
      if (part.result == Result::error) return part;
      holding.merge(members_of(range, part.result == Result::proved ? set_of(range) : part.holds_for));
      failing.merge(members_of(range, part.fails_for.value_or(PSet())));
      if (part.result != Result::proved && !all.counterexample && (part.counterexample || is_exact)) {
        all = part;
        all.passed_over = part.passed_over || !is_exact;
      }
      if (all.result == Result::proved) all.foundations = part.foundations;
      is_exact = is_exact && (part.result == Result::proved || part.fails_for);
    }
    if (all.result == Result::unknown) all.holds_for = set_of(holding);
    if (all.message.starts_with("the time limit")) all.message = time_is_up();
    all.fails_for = all.counterexample && is_exact ? std::optional(set_of(failing)) : std::nullopt;
    // It was that of one range.
    all.fails_where.clear();
    return all;
  }

 private:
  std::string time_is_up() const {
    return fmt::format("the time limit of {:g} s was reached",
                       std::chrono::duration<double>(limits_.time).count());
  }

  /// In one of so many shares of the time that is left.
  Decision within(const Range& range, int shares) const {
    Limits limits = limits_;
    limits.time = std::chrono::duration_cast<Milliseconds>(end_ - std::chrono::steady_clock::now()) / shares;
    return limits.time.count() > 0 ? decide(statement_, range, limits) : Decision{.message = time_is_up()};
  }

  const Statement& statement_;
  const Limits& limits_;
  std::chrono::steady_clock::time_point end_;
};

}  // namespace

Ranges ranges_of(const std::vector<std::int64_t>& listed) {
  Ranges ranges;
  for (const std::int64_t p : listed) {
    if (ranges.empty() || ranges.back().high != p - 1) ranges.push_back({p});
    ranges.back().high = p;
  }
  return ranges;
}

Decision decide_among(const Statement& statement, const Ranges& ranges, const Limits& limits) {
  if (ranges.size() == 1) return decide(statement, ranges.front(), limits);
  const ListedDecision listed(statement, limits);
  const std::optional<Decision> whole = ranges.size() > kFewRanges ? listed.by_hull(ranges) : std::nullopt;
  return whole ? *whole : listed.range_by_range(ranges);
}

}  // namespace metallic::proofs
