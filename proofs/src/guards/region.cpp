#include "guards/region.hpp"

#include <algorithm>
#include <memory>
#include <unordered_set>

#include "guards/budget.hpp"
#include "guards/presburger.hpp"

namespace metallic::proofs {
namespace {

constexpr std::size_t kMostRegions = 1'200'000;
constexpr std::size_t kRegionsKept = 400'000;
constexpr std::size_t kMostGuardsInRegion = 200;

std::size_t mixed(std::size_t hash, const void* address) {
  hash = (hash ^ reinterpret_cast<std::uintptr_t>(address)) * 0x9E3779B97F4A7C15ULL;
  return hash ^ (hash >> 32);
}

struct HashOfRegion {
  std::size_t operator()(const std::unique_ptr<Region>& region) const {
    std::size_t hash = 0;
    for (const Guard* guard : region->guards()) hash = mixed(hash, guard);
    return hash;
  }
};

struct SameRegion {
  bool operator()(const std::unique_ptr<Region>& a, const std::unique_ptr<Region>& b) const {
    return a->guards() == b->guards();
  }
};

/// Answers by region and guard, in open addressing: this is the innermost loop of every construction.
class SplitTable {
 public:
  struct Entry {
    const Region* region = nullptr;
    const Guard* guard = nullptr;
    Region::Split split{};
  };

  /// The entry, or the free one where it belongs.
  Entry& find(const Region* region, const Guard* guard) {
    for (std::size_t i = mixed(mixed(0, region), guard);; ++i) {
      Entry& entry = entries_[i & (entries_.size() - 1)];
      if (entry.region == nullptr || (entry.region == region && entry.guard == guard)) return entry;
    }
  }

  void add(const Entry& entry) {
    if (3 * ++used_ > 2 * entries_.size()) make_room();
    find(entry.region, entry.guard) = entry;
  }

 private:
  /// Doubles the table, or at its largest forgets everything.
  void make_room() {
    constexpr std::size_t kLargest = 1 << 22;
    if (entries_.size() == kLargest) {
      std::fill(entries_.begin(), entries_.end(), Entry{});
      used_ = 1;
      return;
    }
    std::vector<Entry> old(2 * entries_.size());
    old.swap(entries_);
    for (const Entry& entry : old) {
      if (entry.region != nullptr) find(entry.region, entry.guard) = entry;
    }
  }

  std::vector<Entry> entries_ = std::vector<Entry>(1 << 12);
  std::size_t used_ = 0;
};

struct RegionStore {
  std::unordered_set<std::unique_ptr<Region>, HashOfRegion, SameRegion> regions;
  SplitTable splits;
  Conflicts conflicts;

  Region* stored(Guards guards) {
    Budget::allow_memory(regions.size(), kMostRegions, "combinations of guards");
    return regions.insert(std::make_unique<Region>(std::move(guards))).first->get();
  }
};

RegionStore& region_store() {
  thread_local RegionStore store;
  return store;
}

}  // namespace

Region* Region::whole() { return region_store().stored({}); }

void Region::tidy_up() {
  RegionStore& store = region_store();
  if (store.regions.size() <= kRegionsKept) return;
  store.regions.clear();
  store.splits = {};
}

Region::Split Region::split(const Guard* guard) {
  Budget::tick();
  SplitTable& splits = region_store().splits;
  const SplitTable::Entry& known = splits.find(this, guard);
  if (known.region != nullptr) return known.split;
  const Split parts = decide(guard);
  splits.add({this, guard, parts});
  return parts;
}

bool Region::implies(const Guard* guard) const {
  const auto holds_bound = [&](const Guard* wanted) {
    return std::any_of(guards_.begin(), guards_.end(), [&](const Guard* own) {
      return own == wanted ||
             (own->atom.constant <= wanted->atom.constant && own->atom.parallel_to(wanted->atom));
    });
  };
  if (holds_bound(guard)) return true;
  if (holds_bound(guard->negation) || (sample_ && !guard->atom.holds_at(*sample_))) return false;
  return region_store().conflicts.contradict(guards_, guard->negation);
}

Region::Split Region::decide(const Guard* guard) {
  if (implies(guard)) return {this, nullptr};
  if (implies(guard->negation)) return {nullptr, this};
  return {narrowed_by(guard), narrowed_by(guard->negation)};
}

const Point& Region::sample() {
  if (!sample_) sample_ = std::make_unique<Point>(least_solution(cube_of(guards_)));
  return *sample_;
}

Region* Region::narrowed_by(const Guard* guard) const {
  Budget::allow_memory(guards_.size(), kMostGuardsInRegion, "atoms on one transition");
  Guards guards;
  guards.reserve(guards_.size() + 1);
  for (const Guard* own : guards_) {
    if (!own->atom.parallel_to(guard->atom)) guards.push_back(own);
  }
  const auto before = [](const Guard* a, const Guard* b) { return a->atom < b->atom; };
  guards.insert(std::lower_bound(guards.begin(), guards.end(), guard, before), guard);
  return region_store().stored(std::move(guards));
}

Region* Region::within(const Cube& cube) {
  Region* region = this;
  for (std::size_t i = 0; i < cube.size() && region != nullptr; ++i)
    region = region->split(guard_of(cube[i])).yes;
  return region;
}

bool Region::inside(const Region& other) {
  Budget::tick();
  // A sample settles most of the many questions that the search asks, and leaves no new regions behind.
  const Point& point = sample();
  const auto fails = [&](const Guard* guard) { return !guard->atom.holds_at(point); };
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
