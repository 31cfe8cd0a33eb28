#include "guards/conflicts.hpp"

#include <algorithm>

#include "guards/budget.hpp"
#include "guards/presburger.hpp"
#include "guards/relaxation.hpp"

namespace metallic::proofs {
namespace {

std::uint64_t bits_of(const Guards& guards) {
  std::uint64_t bits = 0;
  for (const Guard* guard : guards) bits |= std::uint64_t{1} << (guard->number % 61);
  return bits;
}

}  // namespace

std::optional<Point> Conflicts::point_of(const Guards& guards, const Guard* added) {
  if (is_known(guards, added)) return std::nullopt;
  Guards all;
  all.reserve(guards.size() + 1);
  all.assign(guards.begin(), guards.end());
  all.push_back(added);
  const Relaxed quick = relaxed(all);
  if (quick.point) return quick.point;
  if (quick.conflict.empty() && satisfiable(cube_of(all))) return least_solution(cube_of(all));
  const bool is_cheap = !quick.conflict.empty();
  learn(is_cheap ? quick.conflict : confirmed(std::move(all)), is_cheap);
  return std::nullopt;
}

bool Conflicts::is_known(const Guards& guards, const Guard* added) {
  if (added->number >= known_.size()) return false;
  const std::uint64_t absent = ~bits_of(guards);
  const auto present = [&](const Guard* guard) {
    return std::find(guards.begin(), guards.end(), guard) != guards.end();
  };
  std::vector<Others>& list = known_[added->number];
  for (std::size_t i = 0; i < list.size(); ++i) {
    if ((list[i].bits & absent) != 0 || !std::all_of(list[i].guards.begin(), list[i].guards.end(), present))
      continue;
    // The useful ones drift to the front.
    std::swap(list[i], list[i / 2]);
    return true;
  }
  return false;
}

void Conflicts::learn(const Guards& conflict, bool is_cheap) {
  // Past this, to find a cheap conflict again is quicker than to look it up.
  constexpr std::size_t kMostForOneGuard = 256;
  for (const Guard* member : conflict) {
    if (member->number >= known_.size()) known_.resize(member->number + 1);
    std::vector<Others>& list = known_[member->number];
    if (list.size() >= kMostForOneGuard && is_cheap) continue;
    Guards others = conflict;
    std::erase(others, member);
    list.push_back({bits_of(others), std::move(others)});
  }
}

Guards Conflicts::confirmed(Guards conflict) {
  for (auto i = std::ssize(conflict) - 1; i-- > 0;) {
    Guards fewer = conflict;
    fewer.erase(fewer.begin() + i);
    if (!relaxed(fewer).point && !satisfiable(cube_of(fewer))) conflict = std::move(fewer);
  }

  Conditions conditions;
  for (const Atom& atom : with_ranges(cube_of(conflict))) conditions.push_back(to_condition(atom));
  const Reply reply = solver_.check(conditions, Budget::time_left());
  if (reply.answer == Answer::unknown) {
    Budget::time_left();
    throw LimitHit(reply.reason);
  }
  if (reply.answer == Answer::error) throw std::logic_error(reply.reason);
  if (reply.answer == Answer::sat)
    throw std::logic_error("Z3 satisfies a guard that elimination found impossible");
  return conflict;
}

}  // namespace metallic::proofs
