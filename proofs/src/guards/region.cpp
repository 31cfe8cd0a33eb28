#include "guards/region.hpp"

#include <algorithm>
#include <deque>
#include <memory>
#include <memory_resource>
#include <span>
#include <stdexcept>
#include <utility>

#include "guards/budget.hpp"
#include "guards/presburger.hpp"

namespace metallic::proofs {
namespace {

constexpr std::size_t kMostRegions = 1'200'000;
constexpr std::size_t kRegionsKept = 400'000;
constexpr std::size_t kMostGuardsInRegion = 200;

constexpr std::size_t kMostAnswers = 30'000'000;
constexpr std::size_t kAnswersKept = 10'000'000;

std::uint32_t hash_of(const Guards& guards) {
  std::uint64_t hash = 0;
  for (const Guard* guard : guards)
    hash = (hash ^ (hash >> 32) ^ (guard->number + 1)) * 0x9E3779B97F4A7C15ULL;
  return static_cast<std::uint32_t>(hash >> 32);
}

/// Whether the form and the constants alone show that `b` follows from `a`.
bool plainly_implies(const Guard* a, const Guard* b) {
  const Atom& known = a->atom;
  const Atom& wanted = b->atom;
  if (known.modulus == 0) return known.constant <= wanted.constant && known.parallel_to(wanted);
  return a == b || (known.modulus > 0 && wanted.modulus == -known.modulus &&
                    known.constant != wanted.constant && known.factors == wanted.factors);
}

/// The regions of a thread, numbered from 1.
class RegionStore {
 public:
  Conflicts conflicts;
  Guards assumed;
  std::deque<Point> witnesses;
  std::pmr::monotonic_buffer_resource answers;
  std::size_t places_for_answers = 0;

  Region* operator[](std::uint32_t number) const { return by_number_[number]; }

  Region* stored(const Guards& guards, const Point* witness) {
    const std::uint32_t hash = hash_of(guards);
    for (std::size_t i = hash;; ++i) {
      const Place place = index_[i & (index_.size() - 1)];
      if (place.number == 0) break;
      if (place.hash == hash && by_number_[place.number]->guards() == guards) return by_number_[place.number];
    }
    Budget::allow_memory(regions_.size(), kMostRegions, "combinations of guards");
    if (2 * by_number_.size() > index_.size()) {
      for (const Place place : std::exchange(index_, std::vector<Place>(2 * index_.size()))) enter(place);
    }
    const auto number = static_cast<std::uint32_t>(by_number_.size());
    by_number_.push_back(&regions_.emplace_back(guards, witness, number));
    enter({hash, number});
    return by_number_.back();
  }

  void tidy_up() {
    if (regions_.size() <= kRegionsKept && places_for_answers <= kAnswersKept) return;
    regions_.clear();
    by_number_.resize(1);
    std::fill(index_.begin(), index_.end(), Place{});
    witnesses.clear();
    answers.release();
    places_for_answers = 0;
  }

 private:
  struct Place {
    std::uint32_t hash = 0;
    std::uint32_t number = 0;
  };

  void enter(Place place) {
    std::size_t i = place.hash;
    while (place.number != 0 && index_[i & (index_.size() - 1)].number != 0) ++i;
    if (place.number != 0) index_[i & (index_.size() - 1)] = place;
  }

  std::deque<Region> regions_;
  std::vector<Region*> by_number_{nullptr};
  /// Open addressing.
  std::vector<Place> index_ = std::vector<Place>(1 << 10);
};

RegionStore& region_store() {
  thread_local RegionStore store;
  return store;
}

}  // namespace

Region* Region::whole() {
  static const Point origin = least_solution({});
  Region* region = region_store().stored({}, &origin);
  for (const Guard* guard : region_store().assumed) region = region->split(guard).yes;
  return region;
}

Region::Assumption::Assumption(const Cube& on_constants) : outer_(region_store().assumed) {
  const Region* region = whole()->within(on_constants);
  if (region == nullptr) throw std::logic_error("no constants meet an assumption");
  region_store().assumed = region->guards();
}

Region::Assumption::~Assumption() { region_store().assumed = std::move(outer_); }

void Region::tidy_up() { region_store().tidy_up(); }

Region::Answer& Region::answer_for(std::uint32_t key) const {
  for (std::uint32_t i = key * 0x9E3779B1U >> 12;; ++i) {
    Answer& answer = answers_[i & (places_ - 1)];
    if (answer.key == key || answer.key == 0) return answer;
  }
}

void Region::make_room() {
  RegionStore& store = region_store();
  const std::uint32_t places = std::max(2 * places_, 4U);
  Budget::allow_memory(store.places_for_answers += places, kMostAnswers, "answers about guards");
  Answer* table = std::pmr::polymorphic_allocator<Answer>(&store.answers).allocate(places);
  std::uninitialized_fill_n(table, places, Answer{});
  for (const Answer& old : std::span(std::exchange(answers_, table), std::exchange(places_, places))) {
    if (old.key != 0) answer_for(old.key) = old;
  }
}

Region::Split Region::split(const Guard* guard) {
  Budget::tick();
  const auto key = static_cast<std::uint32_t>(guard->number / 2 + 1);
  const std::size_t side = guard->number % 2;
  if (places_ != 0) {
    const Answer& known = answer_for(key);
    if (known.key != 0) {
      if (known.parts[side] == 0) return {nullptr, this};
      if (known.parts[1 - side] == 0) return {this, nullptr};
      const RegionStore& store = region_store();
      return {store[known.parts[side]], store[known.parts[1 - side]]};
    }
  }
  const Split parts = decide(guard);
  if (4 * (answered_ + 1) > 3 * places_) make_room();
  ++answered_;
  Answer& answer = answer_for(key);
  answer.key = key;
  answer.parts[side] = parts.yes != nullptr ? parts.yes->number_ : 0;
  answer.parts[1 - side] = parts.no != nullptr ? parts.no->number_ : 0;
  return parts;
}

Region::Split Region::decide(const Guard* guard) {
  const bool at_witness = guard->atom.holds_at(*witness_);
  const Guard* met = at_witness ? guard : guard->negation;
  Split parts{this, nullptr};
  const auto implies_it = [&](const Guard* own) { return plainly_implies(own, met); };
  if (std::none_of(guards_.begin(), guards_.end(), implies_it)) {
    RegionStore& store = region_store();
    if (const std::optional<Point> other = store.conflicts.point_of(guards_, met->negation)) {
      parts = {narrowed_by(met, witness_), narrowed_by(met->negation, &store.witnesses.emplace_back(*other))};
      if (parts.no->witness_ != &store.witnesses.back()) store.witnesses.pop_back();
    }
  }
  return at_witness ? parts : Split{parts.no, parts.yes};
}

const Point& Region::sample() {
  if (!sample_) sample_ = std::make_unique<Point>(least_solution(cube_of(guards_)));
  return *sample_;
}

Region* Region::narrowed_by(const Guard* guard, const Point* witness) const {
  Budget::allow_memory(guards_.size(), kMostGuardsInRegion, "atoms on one transition");
  thread_local Guards guards;
  guards.clear();
  for (const Guard* own : guards_) {
    if (!plainly_implies(guard, own)) guards.push_back(own);
  }
  const auto before = [](const Guard* a, const Guard* b) { return a->atom < b->atom; };
  guards.insert(std::lower_bound(guards.begin(), guards.end(), guard, before), guard);
  return region_store().stored(guards, witness);
}

Region* Region::within(const Cube& cube) {
  Region* region = this;
  for (std::size_t i = 0; i < cube.size() && region != nullptr; ++i)
    region = region->split(guard_of(cube[i])).yes;
  return region;
}

bool Region::inside(const Region& other) {
  Budget::tick();
  // The witness settles most of the many questions that the search asks, and leaves no new regions behind.
  const auto fails = [&](const Guard* guard) { return !guard->atom.holds_at(*witness_); };
  if (std::any_of(other.guards_.begin(), other.guards_.end(), fails)) return false;
  return std::all_of(other.guards_.begin(), other.guards_.end(),
                     [&](const Guard* guard) { return split(guard).no == nullptr; });
}

const std::vector<Region*>& Region::without(std::size_t track) {
  for (const auto& known : projections_) {
    if (known.first == track) return known.second;
  }
  std::vector<Region*> parts;
  const auto mentions = [&](const Guard* guard) { return guard->atom.factors[track] != 0; };
  if (std::none_of(guards_.begin(), guards_.end(), mentions)) {
    parts.push_back(this);
  } else {
    for (const Cube& cube : eliminate_digit(cube_of(guards_), track)) {
      Region* part = whole()->within(cube);
      if (part != nullptr && std::find(parts.begin(), parts.end(), part) == parts.end())
        parts.push_back(part);
    }
  }
  return projections_.emplace_front(track, std::move(parts)).second;
}

}  // namespace metallic::proofs
