#include "suite.hpp"

#include <algorithm>
#include <iomanip>
#include <iostream>
#include <sstream>

namespace metallic::bench {
namespace {

/// Shows Google Benchmark's lines on standard error, and keeps the least time of each benchmark.
class Collector : public benchmark::ConsoleReporter {
 public:
  explicit Collector(std::map<std::string, double>& seconds) : ConsoleReporter(OO_None), seconds_(seconds) {
    SetOutputStream(&std::cerr);
  }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      const double each = run.cpu_accumulated_time / static_cast<double>(run.iterations);
      double& least = seconds_.try_emplace(run.run_name.function_name, each).first->second;
      least = std::min(least, each);
    }
    if (!runs.empty() && runs.front().run_type == Run::RT_Iteration) ConsoleReporter::ReportRuns(runs);
  }

 private:
  std::map<std::string, double>& seconds_;
};

std::string rounded(double value) {
  std::ostringstream text;
  text << std::fixed << std::setprecision(value >= 100 || value == static_cast<int>(value) ? 0 : 1) << value;
  return text.str();
}

void print(const Row& row) {
  std::cout << "| " << row.work << " | " << row.times << " | " << rounded(row.figure) << " " << row.unit
            << " | ";
  const bool upper = row.bound == Row::Bound::at_most;
  const bool met =
      row.bound == Row::Bound::none || (upper ? row.figure <= row.target : row.figure >= row.target);
  if (row.bound != Row::Bound::none)
    std::cout << (upper ? "at most " : "at least ") << rounded(row.target)
              << (met ? ": met" : ": **missed**");
  std::cout << " |\n";
}

}  // namespace

std::string duration(double seconds) {
  if (seconds >= 1e-3) return rounded(seconds * 1e3) + " ms";
  return seconds >= 1e-6 ? rounded(seconds * 1e6) + " µs" : rounded(seconds * 1e9) + " ns";
}

Row ratio(std::string work, double above, double below, Row::Bound bound, double target) {
  return {std::move(work), duration(above) + " / " + duration(below), above / below, "times", bound, target};
}

void Suite::time(const std::string& name, const std::function<void(benchmark::State&)>& body) {
  benchmark::RegisterBenchmark(name.c_str(), body)->Unit(benchmark::kMicrosecond);
}

void Suite::run() {
  Collector collector(seconds_);
  benchmark::RunSpecifiedBenchmarks(&collector);
  std::cout << "| work | CPU time | figure | target |\n|---|---|---|---|\n";
  for (const auto& make : rows_) {
    try {
      print(make());
    } catch (const std::out_of_range&) {
      continue;
    }
  }
}

}  // namespace metallic::bench
