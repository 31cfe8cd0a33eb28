#pragma once

#include <set>

#include "stage.hpp"

namespace metallic::conditions {

/// The digits of a formula's variable, moved `shift` places down; or zeros.
struct Source {
  std::optional<std::size_t> variable{};
  std::int64_t shift = 0;

  Linear digit(std::int64_t offset = 0) const {
    return variable ? digit_of(*variable, shift + offset) : Linear();
  }
  bool operator==(const Source&) const = default;
};

/// Ends the making of conditions, with an `Obstacle`, before it takes long. No clock is asked, so that the
/// outcome is the same on every machine.
class Effort {
 public:
  void spend(std::size_t work = 1);

 private:
  std::size_t spent_ = 0;
};

/// A nondeterministic automaton whose edges test q and the digits of variables. It starts in state 0.
struct Acceptor {
  struct Edge {
    std::size_t from;
    std::size_t to;
    Tests tests;

    std::strong_ordering operator<=>(const Edge&) const = default;
  };

  std::set<Edge> edges{};
  std::set<std::size_t> accepting{};
  std::size_t states = 1;

  /// Accepts what the other does too.
  void add(const Acceptor& other);
  std::strong_ordering operator<=>(const Acceptor&) const = default;
};

/// Stages, one after the other, as one automaton that reads the places from a little below 0 upwards. On each
/// edge the tables are forms in the digits of that place, so no table in between needs a variable, and an
/// entry may leave the digits for a while. It accepts only runs that the text really has.
class Columns {
 public:
  /// For each table that is not zero.
  explicit Columns(const std::map<std::size_t, Source>& sources);

  /// A mark that the stage is the first to name is guessed.
  Columns then(const Stage& stage, Effort& effort) const;

  bool is_empty() const { return edges_.empty(); }
  bool has_mark(std::size_t mark) const { return !is_empty() && edges_.front().sides.contains(mark); }
  /// Without the places below 0.
  Acceptor acceptor() const;

 private:
  struct Edge {
    std::size_t from;
    std::size_t to;
    Tests tests{};
    std::map<std::size_t, Linear> cells{};
    std::map<std::size_t, int> sides{};
  };

  Columns() = default;
  Columns with_mark(std::size_t mark) const;
  static std::optional<Edge> after(const Edge& edge, const Task& task);
  void trim();

  /// Ordered by `from`. The start is state 0.
  std::vector<Edge> edges_;
  std::vector<bool> accepting_;
};

}  // namespace metallic::conditions
