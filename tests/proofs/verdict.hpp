#pragma once

#include <string>

#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

/// By the automata for every p: `proved`, the failing p with the counterexample, or the message.
inline std::string verdict_on(const std::string& text, const Range& range = {}, const Limits& limits = {}) {
  const Statement statement(text);
  const Decision decision = decide_symbolically(statement, range, limits);
  if (decision.result == Result::proved) return "proved";
  if (decision.result != Result::refuted)
    return (decision.result == Result::error ? "error: " : "unknown: ") + decision.message;
  return (decision.fails_for ? decision.fails_for->describe() : "some p") + "; " +
         describe(statement, *decision.counterexample);
}

}  // namespace metallic::proofs
