#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

// "Prose" marks a sentence whose formulas stand between backticks, in ASCII: `m_{n+2} <= (p-2) m_n`,
// `[n] = d c^{k-1} 0^h`, `sum_{k=1}^n`, `a != b`, `b -> b w^{p-4}`. All other strings are plain text.
namespace metallic::results {

/// Names and values in the order of the claim: decimal numbers, or words in the protocol's spelling.
using Inputs = std::vector<std::pair<std::string, std::string>>;

/// One moment in the run of an algorithm.
struct TraceStep {
  std::string action;
  /// The tables and variables after the action.
  Inputs state;
};

/// The part of a tree to draw. Nodes are codes; `claimed` and `actual` may be empty or name no node.
struct TreeFigure {
  std::string tree;
  std::string node;
  std::string claimed;
  std::string actual;
};

/// The part of a tiling to draw. Tiles are `0` or `SECTOR:CODE`; `claimed` is empty if it names no tile.
struct TileFigure {
  int q = 4;
  std::string tile;
  std::int64_t side = 0;
  std::string claimed;
  std::string actual;
};

/// Where a claim and the truth part, and how to see it by hand.
struct Discrepancy {
  std::string claimed{};
  std::string actual{};
  /// Prose, a line a step.
  std::vector<std::string> working{};
  std::vector<TraceStep> trace{};
  std::optional<TreeFigure> tree{};
  std::optional<TileFigure> tile{};
};

struct Counterexample {
  std::string p;
  Inputs inputs;
  Discrepancy discrepancy;
  /// A shell command that shows it again.
  std::string replay;
};

}  // namespace metallic::results
