#include "shrink_case.hpp"

#include "metallic/cases/numbers.hpp"
#include "metallic/cases/reading.hpp"
#include "metallic/cases/shrink.hpp"
#include "metallic/protocol.hpp"

namespace metallic::kit {
namespace {

using cases::Case;

/// Adds `sign` times the second of two codes to the first. Nothing if that is negative.
std::optional<Case> sheared(Case input, int sign) {
  const cases::Number first = cases::number_of(input, "a") + sign * cases::number_of(input, "b");
  if (first < 0) return {};
  input.values.front().digits = oracles::greedy_code(input.p, first);
  return input;
}

/// A long carry is a property of the sum or the difference, which changing one operand destroys. So this
/// shrinks the result and one operand, and lets the other follow.
Case shrink_result(const Case& failing, int sign, const cases::Domain& domain, const cases::PList& p_list,
                   const Fails& fails) {
  const Case smallest =
      cases::shrink(sheared(failing, sign).value(), domain, p_list, [&](const Case& result) {
        const auto operands = sheared(result, -sign);
        return operands && fails(*operands);
      });
  return sheared(smallest, -sign).value();
}

}  // namespace

void shrink_case(const cases::Operation& operation, Case failing, const cases::PList& p_list,
                 const Fails& fails) {
  const cases::Domain& domain = operation.domain;
  failing = cases::shrink(failing, domain, p_list, fails);
  // The generator may have moved a tile onto a border. The tile as it is spelt has other smaller cases.
  Case other = failing;
  if (const std::string line = operation.request(failing).value(); !operation.parameters.empty()) {
    const auto words = request_words(line);
    other = cases::read_case(operation, std::span(words).subspan(1));
  }
  const bool is_built_in = operation.arguments != nullptr;
  if (is_built_in && operation.name == "add") other = shrink_result(failing, 1, domain, p_list, fails);
  if (is_built_in && operation.name == "subtract") other = shrink_result(failing, -1, domain, p_list, fails);
  if (other != failing) cases::shrink(other, domain, p_list, fails);
}

}  // namespace metallic::kit
