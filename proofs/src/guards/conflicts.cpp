#include "guards/conflicts.hpp"

#include <algorithm>

#include "guards/budget.hpp"
#include "guards/presburger.hpp"

namespace metallic::proofs {

Cube cube_of(const Guards& guards) {
  Cube cube;
  cube.reserve(guards.size());
  for (const Guard* guard : guards) cube.push_back(guard->atom);
  return cube;
}

bool Conflicts::contradict(const Guards& guards, const Guard* added) {
  const auto present = [&](const Guard* guard) {
    return std::find(guards.begin(), guards.end(), guard) != guards.end();
  };
  for (const Guards& others : known_[added]) {
    if (std::all_of(others.begin(), others.end(), present)) return true;
  }
  Guards all = guards;
  all.push_back(added);
  if (satisfiable(cube_of(all))) return false;
  learn(std::move(all));
  return true;
}

void Conflicts::learn(Guards conflict) {
  for (auto i = std::ssize(conflict) - 1; i-- > 0;) {
    Guards fewer = conflict;
    fewer.erase(fewer.begin() + i);
    if (!satisfiable(cube_of(fewer))) conflict = std::move(fewer);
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

  for (const Guard* member : conflict) std::erase(known_[member].emplace_back(conflict), member);
}

}  // namespace metallic::proofs
