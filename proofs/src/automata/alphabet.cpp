#include "automata/alphabet.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace metallic::proofs {
namespace {

/// Signs are added up in blocks of this many, which the compiler does at once.
constexpr std::size_t kBlock = 16;

/// Lists a point of each cell. The guards are sorted, so parallel bounds stand together, the tightest first.
struct CellFinder {
  const Guards& guards;
  std::size_t most;
  std::vector<const Point*> points{};
  std::size_t splits = 0;

  /// With many forms in the guards, each cell is dear.
  bool gave_up() const { return points.size() > most || splits > 6 * most; }

  void from(std::size_t first, Region* region) {
    if (first == guards.size()) return points.push_back(&region->witness());
    std::size_t end = first + 1;
    while (end < guards.size() && guards[end]->atom.parallel_to(guards[first]->atom)) ++end;
    bisect(first, end, end, region);
  }

  void bisect(std::size_t low, std::size_t high, std::size_t next, Region* region) {
    if (region == nullptr || gave_up()) return;
    if (low == high) return from(next, region);
    ++splits;
    const std::size_t middle = (low + high) / 2;
    const Region::Split parts = region->split(guards[middle]);
    bisect(low, middle, next, parts.yes);
    bisect(middle + 1, high, next, parts.no);
  }
};

}  // namespace

/// Tests first the guard that leaves the fewest values on each side; of equals, that with the purest sides.
class Alphabet::TreeBuilder {
 public:
  TreeBuilder(const Alphabet& alphabet, Forest& forest) : alphabet_(alphabet), forest_(forest) {}

  /// The entries are sorted by value, and stay so on each side.
  Ref tree_of(std::span<Entry> entries) {
    Budget::tick();
    if (entries.front().value == entries.back().value) return Ref::leaf(entries.front().value);
    const std::size_t guard = best_guard(entries);
    const auto middle = std::stable_partition(entries.begin(), entries.end(), [&](const Entry& entry) {
      return alphabet_.signs_[entry.cell * alphabet_.stride_ + guard] != 0;
    });
    const Ref yes = tree_of({entries.begin(), middle});
    return forest_.branch(alphabet_.guards_[guard], yes, tree_of({middle, entries.end()}));
  }

 private:
  struct Side {
    std::int64_t values = 0;
    std::int64_t cells = 0;
    std::int64_t squares = 0;

    void add(std::int64_t count) {
      values += count > 0 ? 1 : 0;
      cells += count;
      squares += count * count;
    }
    double purity() const { return static_cast<double>(squares) / static_cast<double>(cells); }
  };

  /// On how many of the cells each guard holds.
  void count(std::span<const Entry> entries) {
    counts_.resize(alphabet_.stride_);
    for (std::size_t block = 0; block < alphabet_.stride_; block += kBlock) {
      std::array<std::uint32_t, kBlock> sums{};
      for (const Entry& entry : entries) {
        const std::uint8_t* signs = &alphabet_.signs_[entry.cell * alphabet_.stride_ + block];
        for (std::size_t i = 0; i < kBlock; ++i) sums[i] += signs[i];
      }
      std::copy(sums.begin(), sums.end(), &counts_[block]);
    }
  }

  std::size_t best_guard(std::span<const Entry> entries) {
    sides_.assign(alphabet_.guards_.size(), {});
    for (auto first = entries.begin(); first != entries.end();) {
      const auto end =
          std::find_if(first, entries.end(), [&](const Entry& entry) { return entry.value != first->value; });
      count({first, end});
      for (std::size_t guard = 0; guard < sides_.size(); ++guard) {
        sides_[guard][0].add(counts_[guard]);
        sides_[guard][1].add(end - first - counts_[guard]);
      }
      first = end;
    }
    std::optional<std::pair<std::int64_t, double>> least;
    std::size_t best = 0;
    for (std::size_t guard = 0; guard < sides_.size(); ++guard) {
      const Side& yes = sides_[guard][0];
      const Side& no = sides_[guard][1];
      if (yes.cells == 0 || no.cells == 0) continue;
      const std::pair cost(yes.values * yes.values + no.values * no.values, -yes.purity() - no.purity());
      if (least && *least <= cost) continue;
      least = cost;
      best = guard;
    }
    return best;
  }

  const Alphabet& alphabet_;
  Forest& forest_;
  std::vector<std::uint32_t> counts_;
  std::vector<std::array<Side, 2>> sides_;
};

std::optional<Alphabet> Alphabet::of(Guards guards, std::size_t most) {
  for (const Guard*& guard : guards) {
    const bool turn = guard->atom.modulus != 0 ? guard->atom.modulus < guard->negation->atom.modulus
                                               : guard->atom < guard->negation->atom;
    if (turn) guard = guard->negation;
  }
  std::sort(guards.begin(), guards.end(), [](const Guard* a, const Guard* b) { return a->atom < b->atom; });
  guards.erase(std::unique(guards.begin(), guards.end()), guards.end());
  CellFinder finder{guards, most};
  finder.from(0, Region::whole());
  if (finder.gave_up()) return std::nullopt;

  Alphabet alphabet;
  alphabet.size_ = finder.points.size();
  alphabet.stride_ = (guards.size() + kBlock - 1) / kBlock * kBlock;
  alphabet.signs_.resize(alphabet.size_ * alphabet.stride_);
  for (std::size_t index = 0; index < guards.size(); ++index) {
    std::array<Bits, 2> sides;
    sides.fill(Bits((alphabet.size_ + 63) / 64));
    for (std::size_t cell = 0; cell < alphabet.size_; ++cell) {
      const std::uint8_t sign = guards[index]->atom.holds_at(*finder.points[cell]) ? 1 : 0;
      alphabet.signs_[cell * alphabet.stride_ + index] = sign;
      sides[sign][cell / 64] |= std::uint64_t{1} << (cell % 64);
    }
    alphabet.cells_of_[guards[index]] = std::move(sides[1]);
    alphabet.cells_of_[guards[index]->negation] = std::move(sides[0]);
  }
  alphabet.guards_ = std::move(guards);
  return alphabet;
}

Bits Alphabet::cells_in(const Guards& guards) const {
  Bits cells((size_ + 63) / 64, ~std::uint64_t{0});
  cells.back() >>= (64 - size_ % 64) % 64;
  for (const Guard* guard : guards) {
    const Bits& own = cells_of_.at(guard);
    for (std::size_t word = 0; word < cells.size(); ++word) cells[word] &= own[word];
  }
  return cells;
}

const Bits* Alphabet::cells_of(const Guard* guard) const {
  const auto found = cells_of_.find(guard);
  return found != cells_of_.end() ? &found->second : nullptr;
}

Ref Alphabet::tree_of(std::vector<Entry>& function, Forest& forest) const {
  std::sort(function.begin(), function.end(),
            [](const Entry& a, const Entry& b) { return a.value < b.value; });
  return TreeBuilder(*this, forest).tree_of(function);
}

}  // namespace metallic::proofs
