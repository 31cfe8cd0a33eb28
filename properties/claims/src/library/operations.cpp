#include "metallic/cases/operations.hpp"

#include "metallic/error.hpp"
#include "metallic/protocol.hpp"
#include "sections.hpp"

namespace metallic::claims {
namespace {

Outcome check_operation(const cases::Operation& operation, const cases::Case& input) {
  const auto request = operation.request(input);
  if (!request) return not_applicable();
  std::string reply;
  try {
    reply = answer(*request);
  } catch (const Error& refusal) {
    reply = std::string("error ") + refusal.what();
  }
  const std::string expected = operation.expected(input);
  return reply == expected ? holds() : fails({reply, expected, {"The request is " + *request + "."}});
}

}  // namespace

void add_library_claims(Claims& claims) {
  for (const cases::Operation& operation : cases::operations()) {
    claims.push_back(
        {.id = "library/" + operation.name,
         .form = Form::library,
         .statement = "The library's " + operation.name + " gives what the oracles give.",
         .domain = operation.domain,
         .check = [&operation](const cases::Case& input) { return check_operation(operation, input); },
         .case_scale = 3,
         .recorded = Verdict::tested});
  }
}

}  // namespace metallic::claims
