#pragma once

#include <vector>

#include "linear.hpp"

// A part of a run, told place by place from the low end, whatever order it ran in.
namespace metallic::conditions {

/// What happens at one place. Its forms speak of the cells as they were before.
struct Task {
  Tests tests{};
  std::map<std::size_t, Linear> writes{};

  std::strong_ordering operator<=>(const Task&) const = default;
};

/// Nothing if they plainly cannot follow each other.
std::optional<Task> followed_by(Task first, const Task& second);

/// Tasks by their distance from some place.
using Tasks = std::map<std::int64_t, Task>;

/// A nondeterministic automaton that guesses the way the run takes, and checks the guess at each place.
struct Stage {
  struct Edge {
    std::size_t from;
    std::size_t to;
    Task task{};
  };

  std::vector<Edge> edges{};
  std::size_t start = 0;
  /// Its loop writes nothing, so that a run which gets there is over.
  std::size_t finish = 0;
};

/// Does the tasks around the mark.
Stage stage_at(std::size_t mark, Tasks tasks);
/// The mark is `offset` places above `base`.
Stage stage_of_mark(std::size_t mark, std::size_t base, std::int64_t offset);
/// The mark is at the top of the table.
Stage stage_of_top(std::size_t mark, std::size_t table);
/// The table is a word, a code or a node.
Stage stage_of_type(std::size_t table, Local::Type type);
/// The variable is the word 1 0^k for the mark's place k, or 0 if that is below 0.
Stage stage_of_link(std::size_t mark, std::size_t variable);
/// The variable has the digits of the table.
Stage stage_of_output(std::size_t table, std::size_t variable);

}  // namespace metallic::conditions
