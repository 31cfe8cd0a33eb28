#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace metallic::bench {

/// A line of the table: a figure, held against its target.
struct Row {
  enum class Bound { none, at_most, at_least };

  std::string work;
  /// The times behind the figure.
  std::string times;
  double figure;
  std::string unit;
  Bound bound = Bound::none;
  double target = 0;
};

/// The benchmarks, and the rows that are made of their results.
class Suite {
 public:
  void time(const std::string& name, const std::function<void(benchmark::State&)>& body);
  /// `make` runs after the benchmarks. A row that needs one which was filtered out is left out.
  void row(std::function<Row()> make) { rows_.push_back(std::move(make)); }

  /// The CPU time of an iteration: the least of all repetitions, as noise only ever adds time.
  double seconds(const std::string& name) const { return seconds_.at(name); }

  /// Prints the table in Markdown.
  void run();

 private:
  std::map<std::string, double> seconds_;
  std::vector<std::function<Row()>> rows_;
};

/// Such as "2.5 ms".
std::string duration(double seconds);
/// The row for the ratio of two times.
Row ratio(std::string work, double above, double below, Row::Bound bound = Row::Bound::none,
          double target = 0);

void add_digit_operations(Suite& suite);
void add_conversions(Suite& suite);
void add_distances(Suite& suite);
void add_walks(Suite& suite);
void add_balls(Suite& suite);

}  // namespace metallic::bench
