#pragma once

#include "fuzz/schema.hpp"
#include "metallic/reports/changes.hpp"
#include "metallic/results/run.hpp"
#include "prove/schema.hpp"

// Schema 1, listed once for writing and for reading. `field.need` names what a file must have, `field.have`
// what is always written, and `field.may` what is written unless it is empty, 0 or false.
namespace metallic::reports::schema {

inline constexpr int kVersion = 1;

void fields(auto& field, Is<results::TraceStep> auto& step) {
  field.have("action", step.action);
  field.have("state", step.state);
}

void fields(auto& field, Is<results::TreeFigure> auto& figure) {
  field.need("tree", figure.tree);
  field.need("node", figure.node);
  field.have("claimed", figure.claimed);
  field.have("actual", figure.actual);
}

void fields(auto& field, Is<results::TileFigure> auto& figure) {
  field.need("q", figure.q);
  field.need("tile", figure.tile);
  field.have("side", quoted(figure.side));
  field.have("claimed", figure.claimed);
  field.have("actual", figure.actual);
}

void fields(auto& field, Is<results::Counterexample> auto& found) {
  field.need("p", found.p);
  field.have("inputs", found.inputs);
  field.have("claimed", found.discrepancy.claimed);
  field.have("actual", found.discrepancy.actual);
  field.have("replay", found.replay);
  field.may("working", found.discrepancy.working);
  field.may("trace", found.discrepancy.trace);
  field.may("tree", found.discrepancy.tree);
  field.may("tile", found.discrepancy.tile);
}

void fields(auto& field, Is<results::Evidence> auto& evidence) {
  field.need("method", evidence.method);
  field.have("cases", evidence.cases);
  field.may("detail", evidence.detail);
  field.may("uses", evidence.uses);
}

void fields(auto& field, Is<results::Place> auto& place) {
  field.may("section", place.section);
  field.may("item", place.item);
  field.may("part", place.part);
  field.may("line", place.line);
}

void fields(auto& field, Is<results::Misprint> auto& misprint) {
  field.have("place", misprint.place);
  field.need("correction", misprint.correction);
}

void fields(auto& field, Is<results::ListingLine> auto& line) {
  field.need("text", line.text);
  field.may("changed", line.changed);
  field.may("removed", line.removed);
}

void fields(auto& field, Is<results::ClaimResult> auto& result) {
  field.need("id", result.claim.id);
  field.have("source", result.claim.source);
  field.have("form", result.claim.form);
  field.need("verdict", result.verdict);
  field.need("expected", result.expected);
  field.may("repair", result.claim.repair);
  field.may("finding", result.claim.finding);
  field.may("severity", result.claim.severity);
  field.may("change", result.claim.change);
  field.may("subject", result.claim.subject);
  field.may("statement", result.claim.statement);
  field.may("readings", result.claim.readings);
  field.may("why_tested", result.claim.why_tested);
  field.may("place", result.claim.place);
  field.may("listing", result.claim.listing);
  field.may("message", result.message);
  field.may("warnings", result.warnings);
  field.have("evidence", result.evidence);
  field.may("counterexample", result.counterexample);
}

void fields(auto& field, Is<results::Shard> auto& shard) {
  field.need("index", shard.index);
  field.need("count", shard.count);
}

void fields(auto& field, Is<results::CheckRun> auto& run) {
  field.have("version", run.version);
  field.have("solver", run.solver);
  field.have("seed", quoted(run.seed));
  field.have("effort", run.effort);
  field.have("p_list", run.p_list);
  field.have("ranges", run.ranges);
  field.have("selection", run.selection);
  field.have("shard", run.shard);
  field.may("files", run.files);
  field.may("incomplete", run.incomplete);
  field.need("claims", run.claims);
  field.may("misprints", run.misprints);
  field.have("planned", run.planned);
}

void fields(auto& field, const Change& change) {
  field.have("id", change.id);
  field.have("change", std::string(change.kind()));
  field.may("before", change.before);
  field.may("after", change.after);
}

}  // namespace metallic::reports::schema
