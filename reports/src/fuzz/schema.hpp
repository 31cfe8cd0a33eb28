#pragma once

#include "json/fields.hpp"
#include "metallic/results/fuzz_run.hpp"

namespace metallic::reports::schema {

void fields(auto& field, Is<results::FuzzFailure> auto& failure) {
  field.need("op", failure.op);
  field.need("kind", failure.kind);
  field.need("request", failure.request);
  field.have("expected", failure.expected);
  field.have("actual", failure.actual);
  field.may("diagnosis", failure.diagnosis);
  field.may("stderr", failure.stderr_tail);
  field.may("replay", failure.replay);
}

void fields(auto& field, Is<results::OperationCoverage> auto& operation) {
  field.need("op", operation.op);
  field.have("supported", operation.supported);
  field.have("cases", operation.cases);
  field.may("covered", operation.covered);
}

void fields(auto& field, Is<results::FuzzRun> auto& run) {
  field.have("version", run.version);
  field.have("seed", quoted(run.seed));
  field.have("ranges", run.ranges);
  field.have("command", run.command);
  field.need("cases", run.cases);
  field.have("operations", run.operations);
  field.need("failures", run.failures);
  field.may("undecided", run.undecided);
}

}  // namespace metallic::reports::schema
