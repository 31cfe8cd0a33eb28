#pragma once

#include "json/fields.hpp"
#include "metallic/results/prove_run.hpp"

namespace metallic::reports::schema {

void fields(auto& field, Is<results::ProveRun> auto& run) {
  field.have("version", run.version);
  field.have("solver", run.solver);
  field.have("formula", run.formula);
  field.may("p_list", run.p_list);
  field.need("verdict", run.verdict);
  field.have("warnings", run.warnings);
  field.may("fails_for", run.fails_for);
  field.may("fails_where", run.fails_where);
  field.may("holds_for", run.holds_for);
  field.may("message", run.message);
  field.may("counterexample", run.counterexample);
  field.may("witness", run.witness);
  field.may("digits", run.digits);
  field.may("certificate", run.certificate);
}

}  // namespace metallic::reports::schema
