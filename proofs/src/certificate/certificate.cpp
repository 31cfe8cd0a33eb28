#include "metallic/proofs/certificate.hpp"

#include <fmt/format.h>

#include "certificate/derivation.hpp"
#include "metallic/certify/certify.hpp"
#include "metallic/certify/goal.hpp"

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

void write_proof(const Statement& statement, const certify::PRange& range, Transcript& transcript) {
  if (solver_proves(statement, range)) return transcript.add(opening_of(range) + "\narithmetic");
  derive(statement, range, transcript);
}

}  // namespace

Certificate certificate_of(std::string_view formula, const std::vector<Range>& ranges, const Limits& limits) {
  return transcribed([&](Transcript& transcript) {
    const Budget budget(limits);
    const Statement statement(formula);
    transcript.add_text("statement", formula);
    for (const Range& range : ranges) write_proof(statement, {range.low, range.high}, transcript);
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
      write_proof(Statement(text, relations), {}, transcript);
    }
  });
}

}  // namespace metallic::proofs
