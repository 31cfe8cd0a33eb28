#pragma once

#include <forward_list>
#include <memory>

#include "guards/conflicts.hpp"

namespace metallic::proofs {

/// A satisfiable conjunction of guards. Each thread stores a region once, with all that was asked about it.
class Region {
 public:
  /// The parts in which a guard holds and fails. An empty part is null, and the other is then the region
  /// itself.
  struct Split {
    Region* yes;
    Region* no;
  };

  /// `witness` is one of its points, and outlives it.
  Region(Guards guards, const Point* witness, std::uint32_t number)
      : number_(number), guards_(std::move(guards)), witness_(witness) {}

  /// While it lives, `whole` holds only the constants of a satisfiable cube, and so the automata that this
  /// thread makes are right only for those. None of them may be kept for later formulas.
  class Assumption {
   public:
    explicit Assumption(const Cube& on_constants);
    ~Assumption();
    Assumption(const Assumption&) = delete;
    Assumption& operator=(const Assumption&) = delete;

   private:
    Guards outer_;
  };

  /// All q >= 3 and all digits and parameters.
  static Region* whole();
  /// Frees this thread's regions if they are many. None may be in use.
  static void tidy_up();

  const Guards& guards() const { return guards_; }

  Split split(const Guard* guard);
  /// Null if empty.
  Region* within(const Cube& cube);
  bool inside(const Region& other);
  /// Some point of it.
  const Point& witness() const { return *witness_; }
  /// Its point with the least constants, and then the least digits.
  const Point& sample();
  /// Regions that do not mention the track, and whose union is the projection of this one.
  const std::vector<Region*>& without(std::size_t track);

 private:
  /// The numbers of the parts of a split; 0 for an empty one.
  struct Answer {
    /// Of a guard or its negation, plus 1; 0 in a free place.
    std::uint32_t key;
    /// By the parity of a guard's number: where it holds.
    std::array<std::uint32_t, 2> parts;
  };

  /// Its place in the table, or the free one where it belongs.
  Answer& answer_for(std::uint32_t key) const;
  void make_room();
  Split decide(const Guard* guard);
  Region* narrowed_by(const Guard* guard, const Point* witness) const;

  /// Open addressing. This is the innermost loop of every construction, which asks one region many things in
  /// a row.
  Answer* answers_ = nullptr;
  std::uint32_t places_ = 0;
  std::uint32_t answered_ = 0;
  std::uint32_t number_;
  /// Sorted by their atoms, so that nothing depends on an address.
  Guards guards_;
  const Point* witness_;
  std::forward_list<std::pair<std::size_t, std::vector<Region*>>> projections_;
  std::unique_ptr<Point> sample_;
};

}  // namespace metallic::proofs
