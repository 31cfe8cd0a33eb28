#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "metallic/tile.hpp"
#include "metallic/tree.hpp"

namespace metallic {

/// A position that moves from tile to neighbour in place, in constant time a step at any depth.
/// It keeps the path from the centre, at most 16 bytes a level, and allocates only when that outgrows
/// its room, which then doubles.
class Walker {
 public:
  /// Takes linear time. Throws `Error` for a sector that the tiling does not have.
  Walker(Tiling tiling, const Tile& start);

  /// Crosses a side as `cross` does, and returns the side that leads back.
  /// Throws `Error`, and stays where it is, for a side that the tiling does not have.
  std::int64_t step(std::int64_t side);

  /// The crossings on a shortest way to the central tile.
  std::size_t distance() const { return distance_; }
  /// Takes linear time.
  Tile tile() const;

  /// After this, no step within that distance of the centre allocates.
  void reserve(std::size_t distance) { runs_.reserve(distance); }

  bool operator==(const Walker&) const = default;

 private:
  /// `count` levels of the path with one son rank. Runs that meet differ in rank.
  struct Run {
    std::int64_t rank;
    std::size_t count;

    bool operator==(const Run&) const = default;
  };

  Status status() const;
  bool is_last_son_of_black() const;
  void descend(std::int64_t rank, std::size_t levels);
  /// Goes up one level within the sector, and returns the rank left behind.
  std::int64_t ascend();
  /// Goes up for as long as the path ends in `rank`, and returns the number of levels.
  std::size_t ascend_while(std::int64_t rank);
  std::int64_t move_to_father();
  /// Along the ring, clockwise and counterclockwise.
  void move_before();
  void move_after();

  System system_;
  Tiling tiling_;
  std::int64_t sides_;
  std::int64_t sector_;
  std::size_t distance_;
  std::vector<Run> runs_;
};

}  // namespace metallic
