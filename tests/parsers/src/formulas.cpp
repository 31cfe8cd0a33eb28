#include "metallic/conditions/conditions.hpp"
#include "metallic/language/file.hpp"
#include "metallic/meaning/run.hpp"
#include "metallic/proofs/decide.hpp"
#include "parts.hpp"

namespace metallic::parsers {

bool try_formula(const std::string& bytes) {
  return unless_refused([&] { return proofs::Statement(bytes).inputs(); }).has_value();
}

bool try_decision(const std::string& bytes) {
  const auto statement = unless_refused([&] { return proofs::Statement(bytes); });
  if (!statement) return false;
  const proofs::Decision decision = proofs::decide(*statement, {}, {std::chrono::milliseconds(300), 2000});
  require(decision.result != proofs::Result::error, "no fault, but " + decision.message);
  require((decision.result == proofs::Result::refuted) == decision.counterexample.has_value(),
          "a refutation, and nothing else, has a counterexample");
  return true;
}

bool try_file(const std::string& bytes) {
  const auto file = unless_refused([&] { return language::parse_file(bytes, "file"); });
  if (!file) return false;
  for (const language::Declaration& declared : file->declarations) {
    if (declared.statement && declared.statement->beyond_decision().empty())
      require(try_formula(declared.statement->text()), "a decidable claim is a formula");
    if (!declared.algorithm || !declared.algorithm->has_body()) continue;
    conditions::conditions_of(*declared.algorithm);
    try {
      meaning::run(*declared.algorithm, 7, meaning::Values(declared.algorithm->parameters), {5000, true});
    } catch (const meaning::Unsettled& limit) {
      require_one_line(limit.what());
    }
  }
  return true;
}

}  // namespace metallic::parsers
