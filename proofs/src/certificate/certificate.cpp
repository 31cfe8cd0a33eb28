#include "metallic/proofs/certificate.hpp"

#include <fmt/format.h>

#include "certificate/derivation.hpp"
#include "metallic/certify/goal.hpp"
#include "metallic/conditions/conditions.hpp"

namespace metallic::proofs {
namespace {

Certificate transcribed(const std::function<void(Transcript&)>& write) {
  try {
    Transcript transcript;
    write(transcript);
    return {transcript.finished()};
  } catch (const std::bad_alloc&) {
    return {"", "the memory limit of the process was reached"};
  } catch (const std::exception& fault) {
    return {"", fault.what()};
  }
}

/// Whether the checker's solver proves the statement as it stands, and soon.
bool solver_proves(const Statement& statement, const certify::PRange& range) {
  constexpr int kShareOfTime = 6;
  return certify::is_arithmetic(statement) &&
         certify::holds_by_arithmetic(statement, range, Budget::time_left() / kShareOfTime);
}

std::string line_of(const Range& range) {
  return fmt::format("p {} ..{}", range.low, range.high ? fmt::format(" {}", *range.high) : "");
}

void write_proof(const Statement& statement, const Range& range, const std::string& opening,
                 Transcript& transcript) {
  if (solver_proves(statement, {range.low, range.high})) return transcript.add(opening + "\narithmetic");
  derive(statement, {range.low, range.high}, opening, transcript);
}

/// The lighter forms are often false, which the prover sees sooner than the writer does.
void write_condition(const conditions::Condition& condition, const Range& range, const Limits& limits,
                     Transcript& transcript) {
  const Limits hasty{
      .time = limits.time / 3, .states = limits.states, .patience = std::chrono::milliseconds(0)};
  std::size_t form = 0;
  while (form + 1 < condition.forms.size() &&
         decide(condition.forms[form], range, hasty).result != Result::proved)
    ++form;
  try {
    const Budget budget(limits);
    write_proof(condition.forms.at(form), range, fmt::format("form {}", form + 1), transcript);
  } catch (const LimitHit& limit) {
    throw LimitHit(fmt::format("for '{}', {}", condition.name, limit.what()));
  }
}

}  // namespace

Certificate certificate_of(std::string_view formula, const std::vector<Range>& ranges, const Limits& limits) {
  return transcribed([&](Transcript& transcript) {
    const Budget budget(limits);
    const Statement statement(formula);
    transcript.add_text("statement", formula);
    for (const Range& range : ranges) write_proof(statement, range, line_of(range), transcript);
  });
}

Certificate certificate_of(const File& file, const Declaration& declared, const Range& range,
                           const Limits& limits) {
  if (declared.statement) return certificate_of(declared.statement->text(), {range}, limits);
  return transcribed([&](Transcript& transcript) {
    if (!declared.algorithm->has_body()) throw LimitHit("an operation has no body");
    const conditions::Conditions all = conditions::conditions_of(*declared.algorithm);
    if (!all.obstacles.empty()) throw LimitHit("not all of the algorithm has conditions");
    transcript.add_text("algorithm " + declared.name, file.text);
    transcript.add(line_of(range));
    for (const conditions::Condition& condition : all.list)
      write_condition(condition, range, limits, transcript);
  });
}

Certificate certificate_of(const Lemma& lemma, const Limits& limits) {
  return transcribed([&](Transcript& transcript) {
    for (const Obligation& obligation : lemma.obligations) {
      const Condition claim = implies(all_of(obligation.hypotheses), obligation.goal);
      transcript.add(fmt::format("obligation {}.{} {}", lemma.name, obligation.name,
                                 transcript.number_of(claim.expression)));
    }
    for (const Scan& scan : lemma.scans) transcript.add_scan(scan);
    const Relations relations(lemma.scans);
    for (const Fact& fact : lemma.facts) {
      const Budget budget(limits);
      const std::string text = lemma.definitions + (lemma.definitions.empty() ? "" : "\n") + fact.formula;
      transcript.add_text("statement", text);
      write_proof(Statement(text, relations), {}, line_of({}), transcript);
    }
  });
}

}  // namespace metallic::proofs
