#include "guards/region.hpp"

#include <algorithm>
#include <deque>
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

/// Finds a region by its guards.
struct ByGuards {
  using is_transparent = void;

  std::size_t operator()(const Guards& guards) const {
    std::size_t hash = 0;
    for (const Guard* guard : guards) hash = mixed(hash, guard);
    return hash;
  }
  std::size_t operator()(const Region* region) const { return (*this)(region->guards()); }
  bool operator()(const Region* a, const Region* b) const { return a == b; }
  bool operator()(const Guards& guards, const Region* region) const { return guards == region->guards(); }
  bool operator()(const Region* region, const Guards& guards) const { return guards == region->guards(); }
};

/// Whether the form and the constants alone show that `b` follows from `a`.
bool plainly_implies(const Guard* a, const Guard* b) {
  const Atom& known = a->atom;
  const Atom& wanted = b->atom;
  if (known.modulus == 0) return known.constant <= wanted.constant && known.parallel_to(wanted);
  return a == b || (known.modulus > 0 && wanted.modulus == -known.modulus &&
                    known.constant != wanted.constant && known.factors == wanted.factors);
}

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
  std::deque<Region> regions;
  std::deque<Point> witnesses;
  std::unordered_set<Region*, ByGuards, ByGuards> index;
  SplitTable splits;
  Conflicts conflicts;
  Guards assumed;

  Region* stored(const Guards& guards, const Point* witness) {
    const auto known = index.find(guards);
    if (known != index.end()) return *known;
    Budget::allow_memory(regions.size(), kMostRegions, "combinations of guards");
    return *index.insert(&regions.emplace_back(guards, witness)).first;
  }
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

void Region::tidy_up() {
  RegionStore& store = region_store();
  if (store.regions.size() <= kRegionsKept) return;
  store.index.clear();
  store.regions.clear();
  store.witnesses.clear();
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
  Guards guards;
  guards.reserve(guards_.size() + 1);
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
