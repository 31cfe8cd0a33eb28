#include "metallic/cases/operations.hpp"

#include <map>

#include "metallic/error.hpp"
#include "metallic/protocol.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

/// The lemmas about the steps that an operation runs, or else why it has none.
struct Backing {
  std::vector<std::string> lemmas{};
  std::string why_tested{};
  double case_scale = 3;
};

const Backing& backing_of(const std::string& operation) {
  static const Backing conversion{.why_tested =
                                      "It computes with big integers, which no finite scan describes."};
  static const Backing navigation{
      .why_tested = "It joins proved scans with code that is no step template, so the solver cannot run it."};
  static const Backing tiles{
      .why_tested = "It is no step template, and only tests can hold it against actual polygons.",
      .case_scale = 0.5};
  static const std::map<std::string, Backing> backings{
      {"encode", conversion},
      {"decode", conversion},
      {"normalize", {{"library-normalize"}}},
      {"compare", {{"code-order"}}},
      {"add", {{"library-add"}}},
      {"subtract", {{"library-subtract", "code-order"}}},
      {"increment", {{"library-increment"}}},
      {"decrement", {{"library-decrement"}}},
      {"complement", {{"library-subtract", "sequence-codes"}}},
      {"status", navigation},
      {"level", navigation},
      {"father", {{"library-father"}}},
      {"son", navigation},
      {"path", navigation},
      {"neighbour", tiles},
      {"to-strip", tiles},
      {"from-strip", tiles},
      {"strip-neighbour", tiles}};
  return backings.at(operation);
}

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

void add_operations(Claims& claims) {
  for (const cases::Operation& operation : cases::operations()) {
    const Backing& backing = backing_of(operation.name);
    const std::string steps = "library/" + operation.name + "/steps";
    claims.push_back(
        {.id = "library/" + operation.name,
         .form = Form::library,
         .statement = "The library's " + operation.name + " gives what the oracles give.",
         .domain = operation.domain,
         .check = [&operation](const cases::Case& input) { return check_operation(operation, input); },
         .case_scale = backing.case_scale,
         .why_tested = backing.lemmas.empty() ? backing.why_tested
                                              : "Its loops are compiled code, which the solver does not "
                                                "read. The steps that they run are proved in " +
                                                    steps + ".",
         .recorded = Verdict::tested});
    if (backing.lemmas.empty()) continue;
    claims.push_back(
        {.id = steps,
         .form = Form::library,
         .statement = "Run over the digits by a scan, the step templates of the library's " + operation.name +
                      " give the right result. This says nothing of the loops that run them in the library.",
         .proof = {.lemmas = backing.lemmas}});
  }
}

}  // namespace metallic::claims::library
