#include "regions.hpp"

#include <algorithm>

namespace metallic::certify {

using namespace language;

namespace {

/// It may wrap round, which only spoils a guess.
std::int64_t value_at(const Form& form, const Vector& point) {
  auto sum = static_cast<std::uint64_t>(form.constant);
  for (std::size_t i = 0; i < kUnknowns; ++i)
    sum += static_cast<std::uint64_t>(form.factors[i]) * static_cast<std::uint64_t>(point[i]);
  return static_cast<std::int64_t>(sum);
}

}  // namespace

Regions::Regions(Trees& forest, Solver& asked, const PRange& of_p)
    : trees(forest), solver(asked), range(of_p), entries_{{kEmpty, 0, 0}} {
  points_.add({range.low - 2});
}

Condition Regions::hypothesis() const {
  const Term& q = unknowns()[0];
  Conditions bounds{q >= range.low - 2};
  if (range.high) bounds.push_back(q <= *range.high - 2);
  for (std::size_t i = 1; i < kUnknowns; ++i)
    bounds.push_back(i < kFirstDigit ? unknowns()[i] >= 0 : between(0, unknowns()[i], q - 1));
  return all_of(bounds);
}

void Regions::tidy_up() {
  constexpr std::size_t kMostSplitsKept = 2'000'000;
  if (splits_.size() < kMostSplitsKept) return;
  splits_.clear();
  entries_.resize(1);
}

bool Regions::holds(Literal literal, const Vector& point) const {
  const Guard& guard = trees.guard(literal);
  const std::int64_t value = value_at(guard.form, point);
  return (guard.modulus == 0 ? value >= 0 : value % guard.modulus == 0) == (literal % 2 == 0);
}

bool Regions::are_opposite(Literal a, Literal b) const {
  if (a % 2 == b % 2) return false;
  const Guard& met = trees.guard(a % 2 == 0 ? a : b);
  const Guard& failed = trees.guard(a % 2 == 0 ? b : a);
  return a == (b ^ 1) || (met.direction == failed.direction && met.modulus == 0 && failed.modulus == 0 &&
                          met.form.constant <= failed.form.constant);
}

/// Moves one unknown until the first literal holds, or takes a point that the solver once gave for it.
std::optional<std::uint32_t> Regions::guessed(const std::vector<Literal>& literals, const Vector& near) {
  const auto fits = [&](const Vector& point) {
    return std::all_of(literals.begin(), literals.end(),
                       [&](Literal literal) { return holds(literal, point); });
  };
  constexpr std::int64_t kFar = 1 << 30;
  const Form& form = trees.guard(literals.front()).form;
  const std::int64_t value = std::clamp(value_at(form, near), -kFar, kFar);
  const std::int64_t gap = literals.front() % 2 == 0 ? -value : -value - 1;
  for (std::size_t i = kUnknowns; i-- > 0;) {
    if (form.factors[i] == 0 || near[i] > kFar) continue;
    const std::int64_t factor = std::clamp(form.factors[i], -kFar, kFar);
    Vector point = near;
    point[i] += (gap + (gap > 0 ? 1 : -1) * (std::abs(factor) - 1)) / factor;
    const bool inside = point[i] >= 0 && point[0] >= range.low - 2 &&
                        point[0] <= range.high.value_or(INT64_MAX) - 2 &&
                        *std::max_element(point.begin() + kFirstDigit, point.end()) < point[0];
    if (inside && fits(point)) return points_.add(point);
  }
  const std::vector<std::uint32_t>& samples = known_[literals.front()].samples;
  const auto found = std::find_if(samples.rbegin(), samples.rend(),
                                  [&](std::uint32_t sample) { return fits(points_[sample]); });
  return found == samples.rend() ? std::nullopt : std::optional(*found);
}

std::optional<std::uint32_t> Regions::sample_with(Region region, Literal literal) {
  std::vector<Literal> literals{literal};
  for (Region at = region; at != kWhole; at = entries_[at].parent) {
    if (are_opposite(literal, entries_[at].literal)) return std::nullopt;
    literals.push_back(entries_[at].literal);
  }
  require(literals.size() < kMaxDepth, "the trees are too deep", Outcome::undecided);
  const auto is_present = [&](Literal other) {
    return std::find(literals.begin(), literals.end(), other) != literals.end();
  };
  for (const std::vector<Literal>& others : known_[literal].conflicts) {
    if (std::all_of(others.begin(), others.end(), is_present)) return std::nullopt;
  }
  if (const auto guess = guessed(literals, points_[entries_[region].sample])) return guess;

  Conditions conditions;
  for (const Literal each : literals) conditions.push_back(trees.condition(each));
  const Solver::Reply reply = solver.examine(conditions, unknowns());
  if (reply.model) {
    Vector point{};
    std::copy(reply.model->begin(), reply.model->end(), point.begin());
    const std::uint32_t sample = points_.add(point);
    for (const Literal each : literals) known_[each].samples.push_back(sample);
    return sample;
  }
  std::vector<Literal> conflict;
  for (const std::size_t index : reply.conflict) conflict.push_back(literals[index]);
  for (const Literal member : conflict) std::erase(known_[member].conflicts.emplace_back(conflict), member);
  return std::nullopt;
}

Regions::Split Regions::split(Region region, Literal literal) {
  solver.tick();
  const std::uint64_t key = std::uint64_t{region} << 32 | literal;
  if (const auto known = splits_.find(key); known != splits_.end()) return known->second;
  constexpr std::size_t kMostSplits = 12'000'000;
  require(splits_.size() < kMostSplits, "a step is past the limit of memory", Outcome::undecided);
  const std::uint32_t own = entries_[region].sample;
  const Literal met = holds(literal, points_[own]) ? literal : literal ^ 1;
  Split parts{region, kEmpty};
  if (const std::optional<std::uint32_t> other = sample_with(region, met ^ 1)) {
    parts = {static_cast<Region>(entries_.size()), static_cast<Region>(entries_.size() + 1)};
    entries_.insert(entries_.end(), {{region, met, own}, {region, met ^ 1, *other}});
  }
  return splits_[key] = met == literal ? parts : Split{parts.no, parts.yes};
}

Tree Regions::grafted(Tree tree, Region region, const std::function<Tree(Tree, Region)>& at_leaf) {
  while (!Trees::is_leaf(tree)) {
    const Trees::Fork fork = trees.fork(tree);
    const Split parts = split(region, fork.literal);
    if (parts.yes != kEmpty && parts.no != kEmpty) {
      const Tree yes = grafted(fork.yes, parts.yes, at_leaf);
      return trees.fork(fork.literal, yes, grafted(fork.no, parts.no, at_leaf));
    }
    tree = parts.yes != kEmpty ? fork.yes : fork.no;
  }
  return at_leaf(tree, region);
}

}  // namespace metallic::certify
