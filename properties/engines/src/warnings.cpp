#include "metallic/proofs/warnings.hpp"

#include <algorithm>
#include <set>

#include "proof.hpp"
#include "text.hpp"

namespace metallic::claims {

std::vector<std::string> warnings_about(const Claim& claim, const cases::PList& p_list,
                                        const results::ClaimResult& result) {
  const language::Declaration& declared = *claim.text->declared;
  const proofs::Ranges chosen =
      p_list.samples() ? proofs::Ranges{range_of(claim)} : proofs::ranges_of(p_list.listed);
  std::vector<std::string> warnings;
  if (declared.algorithm) {
    warnings = proofs::warnings_about(*declared.algorithm, chosen);
    const auto has_cases = [](const results::Evidence& run) {
      return run.method != results::Method::proof && run.cases > 0;
    };
    if (declared.algorithm->postconditions.empty())
      warnings.emplace_back("It has no 'ensures', so any result of the right type passes.");
    if (result.verdict == Verdict::proved &&
        std::none_of(result.evidence.begin(), result.evidence.end(), has_cases))
      warnings.emplace_back("No case that was tried meets 'requires'. If none does, the proof says nothing.");
    return warnings;
  }
  warnings = proofs::warnings_about(*declared.statement, chosen, result.verdict == Verdict::refuted);
  std::set<std::string> hidden;
  for_each_summand(declared.statement->syntax().failure, [&](const language::Summand& summand) {
    const language::Symbol* function = summand.function;
    const language::Declaration* own =
        function != nullptr && !function->algorithm ? claim.text->source->file.find(function->name) : nullptr;
    if (own != nullptr && own->algorithm && hidden.insert(function->name).second)
      warnings.push_back("Here '" + function->name +
                         "' is the built-in function, not the algorithm of that name. To call the algorithm, "
                         "give it another name.");
  });
  return warnings;
}

}  // namespace metallic::claims
