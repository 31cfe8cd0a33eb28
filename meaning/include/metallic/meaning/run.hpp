#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "metallic/language/algorithm.hpp"
#include "metallic/oracles/basics.hpp"
#include "metallic/results/counterexample.hpp"

// The interpreter.
namespace metallic::meaning {

/// What a local holds. A tile is its sector and the code of its node.
struct Value {
  std::int64_t integer = 0;
  /// Low end first, without leading zeros.
  oracles::Digits table{};
  std::vector<oracles::Digits> list{};
  /// Stands for `integer` in the reply of a program, which is not held to 64 bits as the interpreter is.
  std::optional<Number> wide{};

  bool operator==(const Value&) const = default;
};

using Values = std::vector<Value>;

struct RunOptions {
  /// A step is an instruction, or a digit that one copies.
  std::int64_t most_steps = 30'000'000;
  bool traced = false;
};

struct Execution {
  enum class Ending {
    stopped,
    /// It used a place below 0, left a range, divided by 0, or broke the contract of a call.
    fault,
    /// It was shown never to stop.
    endless,
    /// It reached a limit of the interpreter, which says nothing about the algorithm.
    undecided
  };

  Ending ending = Ending::stopped;
  /// Unless it stopped, what it did, such as `uses the place -1 of r in line 7`.
  std::string message{};
  Values results{};
  std::int64_t steps = 0;
  std::vector<results::TraceStep> trace{};
  /// When undecided: whether an integer grew too large at a large p, which is no sign of an endless loop.
  bool overflowed = false;
};

/// Thrown where a run that reached a limit leaves a question open, lest an endless loop pass unnoticed.
struct Unsettled : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Looks at neither `requires` nor `ensures` of the algorithm itself.
Execution run(const language::Algorithm& algorithm, std::int64_t p, const Values& arguments,
              const RunOptions& options = {});

/// Why the value is not of the type, such as `it has the forbidden pattern`; empty if it is.
std::string type_fault(const language::Local& local, std::int64_t p, const Value& value);

/// As in a request or a reply.
std::string spell(const language::Local& local, std::int64_t p, const Value& value);

}  // namespace metallic::meaning
