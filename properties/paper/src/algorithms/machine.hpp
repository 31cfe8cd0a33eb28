#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "compare.hpp"

// What the paper's algorithms run on: tables with checked places, a count of steps, and a trace.
namespace metallic::claims {

/// Thrown by an algorithm that leaves its table or comes back to an earlier state. It refutes the claim.
struct Derailment {
  std::string what;
};

/// Digits at the places 0..top.
class Table {
 public:
  /// Padded with zeros up to `top`.
  Table(const char* name, Digits digits, std::int64_t top);

  std::int64_t top() const { return std::ssize(digits_) - 1; }
  std::int64_t& operator()(std::int64_t place) { return digits_[checked(place)]; }
  std::int64_t operator()(std::int64_t place) const { return digits_[checked(place)]; }
  /// Takes over other digits and keeps its name and its places, but grows if it must.
  void assign(Digits digits);

  const Digits& digits() const { return digits_; }
  /// Its name, and its digits with the leading zeros.
  std::pair<std::string, std::string> shown() const;

 private:
  std::size_t checked(std::int64_t place) const;

  const char* name_;
  Digits digits_;
};

/// The highest place of a word; zero is written with one digit.
inline std::int64_t top_place(const Digits& digits) {
  return std::max<std::int64_t>(std::ssize(digits), 1) - 1;
}

class Machine {
 public:
  explicit Machine(std::int64_t given_p, bool tracing = false)
      : p(given_p), q(p - 2), c(p - 4), d(p - 3), tracing_(tracing) {}

  /// Running out of steps shows nothing about the algorithm, so it is a fault of the harness.
  void count(std::int64_t steps = 1);
  std::int64_t steps() const { return steps_; }

  /// `describe` gives a `results::TraceStep`, and is only called when a counterexample is being shown.
  template <class Describe>
  void note(const Describe& describe) {
    if (tracing_ && trace_.size() < kLongestTrace) trace_.push_back(describe());
  }
  const std::vector<results::TraceStep>& trace() const { return trace_; }

  const std::int64_t p;
  const std::int64_t q;
  const std::int64_t c;
  const std::int64_t d;

 private:
  static constexpr std::size_t kLongestTrace = 60;

  bool tracing_;
  std::int64_t steps_ = 0;
  std::vector<results::TraceStep> trace_;
};

/// Runs an algorithm, which spells its result, and once more with a trace if that is not `actual`.
/// `working` explains the actual result.
Outcome judge(std::int64_t p, const std::string& actual, const std::function<std::string(Machine&)>& run,
              const std::function<std::vector<std::string>()>& working = {});

/// As `judge`, for an algorithm that must give the code of `number`.
Outcome judge_code(std::int64_t p, const Number& number, const std::function<Digits(Machine&)>& run);
/// As `judge`, for an algorithm that may give any word of digits 0..d with that value.
Outcome judge_value(std::int64_t p, const Number& number, const std::function<Digits(Machine&)>& run);

/// The first outcome, unless the case passes under any of the `count` readings.
Outcome kindest(int count, const std::function<Outcome(int reading)>& outcome_under);

}  // namespace metallic::claims
