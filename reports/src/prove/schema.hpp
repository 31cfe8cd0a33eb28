#pragma once

#include "json/fields.hpp"
#include "metallic/results/prove_run.hpp"

namespace metallic::reports::schema {

void fields(auto& field, Is<results::ProveRun> auto& run) {
  field.have("version", run.version);
  field.have("solver", run.solver);
  field.have("formula", run.formula);
  field.need("verdict", run.verdict);
  field.may("fails_for", run.fails_for);
  field.may("message", run.message);
  field.may("counterexample", run.counterexample);
}

}  // namespace metallic::reports::schema
