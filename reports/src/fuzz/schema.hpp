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
  field.may("undecided", operation.undecided);
}

void fields(auto& field, Is<results::Timing> auto& timing) {
  field.need("digits", timing.digits);
  field.need("seconds", timing.seconds);
}

void fields(auto& field, Is<results::FamilyGrowth> auto& family) {
  field.need("family", family.family);
  field.need("exponent", family.exponent);
  field.have("timings", family.timings);
}

void fields(auto& field, Is<results::Growth> auto& growth) {
  field.need("op", growth.op);
  field.need("exponent", growth.exponent);
  field.have("family", growth.family);
  field.may("bound", growth.bound);
  field.have("outcome", growth.outcome);
  field.may("note", growth.note);
  field.have("families", growth.families);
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
  field.may("incomplete", run.incomplete);
  field.may("reference", run.reference);
  field.may("growth", run.growth);
}

}  // namespace metallic::reports::schema
