// The operations that go beyond the paper: other placements of the black son, distances and routes.
#include <algorithm>

#include "metallic/cases/operations.hpp"
#include "metallic/protocol.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

void add_operation(Claims& claims, Claim claim, const cases::Operation& operation) {
  claim.domain = operation.domain;
  add(claims, std::move(claim), [operation](const cases::Case& input, Findings& findings) {
    const auto request = operation.request(input);
    if (!request) return findings.leave_out();
    const std::string reply = answer(*request);
    if (operation.judge && operation.judge(*request, reply).kind == cases::Judgement::Kind::right) return;
    findings.expect("the reply to " + *request, reply, operation.expected(input));
  });
}

bool takes_a_tree(const cases::Operation& operation) {
  return std::any_of(operation.parameters.begin(), operation.parameters.end(),
                     [](const cases::Parameter& parameter) { return parameter.sort == cases::Sort::tree; });
}

}  // namespace

void add_further_operations(Claims& claims) {
  for (const cases::Operation& operation : cases::operations()) {
    if (!takes_a_tree(operation)) continue;
    add_operation(
        claims,
        {.id = "library/placements/" + operation.name,
         .statement = "The library's " + operation.name +
                      " gives what the oracles give, under both roots and wherever the black son is."},
        cases::with_trees(operation, "all"));
  }
  for (const cases::Operation& operation : cases::opt_in_operations()) {
    add_operation(
        claims,
        {.id = "library/" + operation.name,
         .statement = "The library's " + operation.name +
                      " is that of a shortest way, which the oracles find by pulling a walk tight."},
        operation);
  }
}

}  // namespace metallic::claims::library
