#include "metallic/proofs/decide.hpp"
#include "parts.hpp"

namespace metallic::parsers {

bool try_formula(const std::string& bytes) {
  return unless_refused([&] { return proofs::Statement(bytes).inputs(); }).has_value();
}

bool try_decision(const std::string& bytes) {
  const auto statement = unless_refused([&] { return proofs::Statement(bytes); });
  if (!statement) return false;
  const proofs::Decision decision = decide(*statement, {}, {std::chrono::milliseconds(300), 2000});
  require(decision.result != proofs::Result::error, "no fault, but " + decision.message);
  require((decision.result == proofs::Result::refuted) == decision.counterexample.has_value(),
          "a refutation, and nothing else, has a counterexample");
  return true;
}

}  // namespace metallic::parsers
