#pragma once

#include <string>
#include <string_view>

#include "metallic/kit/candidate.hpp"
#include "metallic/kit/request.hpp"
#include "metallic/results/fuzz_run.hpp"

namespace metallic::kit {

/// Finer than the kind of a failure. Shrinking keeps it.
enum class Symptom {
  wrong,
  refused,
  raised,
  crash,
  timeout,
  flood,
  carriage_return,
  not_text,
  misspelt,
  no_reply
};

results::FailureKind kind_of(Symptom symptom);

/// No reply came, so replies that were held back are lost, and a later request may be the cause.
inline bool is_breakdown(Symptom symptom) {
  return symptom == Symptom::crash || symptom == Symptom::timeout || symptom == Symptom::flood;
}

/// What was amiss with the reply to one request.
struct Fault {
  Symptom symptom;
  std::string actual;
  std::string diagnosis;
  std::string stderr_tail{};
  /// It would spoil every other request too, so the run ends.
  bool pervasive = false;
};

/// Whether the line is an `error`, of any kind.
bool is_refusal(std::string_view reply);

/// For a reply that is not right.
Fault fault_in_reply(const Request& request, std::string_view reply);
Fault fault_in_breakdown(const Breakdown& breakdown);

}  // namespace metallic::kit
