#pragma once

#include "metallic/meaning/run.hpp"

namespace metallic::meaning {

using language::Algorithm;
using language::Expr;
using language::Instruction;
using language::Local;

/// For values in between. What is stored has 64 bits.
__extension__ using Wide = __int128;

/// Thrown when a run ends anywhere but at a `stop`.
struct Derailment {
  Execution::Ending ending;
  std::string what;
  bool overflowed = false;
};

/// An algorithm at some point of a run. A copy runs on by itself.
class Machine {
 public:
  Machine(const Algorithm& text, std::int64_t given_p, const Values& arguments, std::int64_t most_steps);

  const Instruction& instruction() const { return algorithm->instructions[at]; }
  void step();
  Wide evaluate(const Expr& expr) const;

  const Algorithm* algorithm;
  std::int64_t p;
  Values locals;
  std::size_t at = 0;
  std::int64_t steps = 0;

 private:
  [[noreturn]] void derail(Execution::Ending ending, const std::string& what, bool overflowed = false) const;
  std::string name_of(std::size_t local) const;
  std::int64_t stored(Wide value) const;
  Wide place_in(std::size_t table, const Expr& place) const;
  void set(std::size_t target, std::int64_t value);
  void set_cell(const Instruction& instruction);
  void copy(const Instruction& instruction);
  void call(const Instruction& instruction);

  std::int64_t most_steps_;
};

/// Why the run can never stop, if the next `steps` steps show that; else empty. The machine is at a loop.
std::string why_endless(const Machine& machine, std::int64_t steps);

}  // namespace metallic::meaning
