#pragma once

#include <string>

#include "metallic/reports/changes.hpp"
#include "metallic/results/run.hpp"

// `changes` is null unless the run is compared with another.
namespace metallic::reports {

class Audit;
class Writer;

std::string to_text(const Audit& audit);
std::string to_text(const results::FuzzRun& run);
std::string to_text(const results::FuzzFailure& failure);
std::string to_text(const results::ProveRun& run);
std::string to_text(const Changes& changes);

std::string to_json(const results::Run& run, const Changes* changes);
std::string to_junit(const results::Run& run, const Changes* changes);

void write_document(Writer& writer, const Audit& audit, const Changes* changes);
void write_document(Writer& writer, const results::FuzzRun& run, const Changes* changes);
void write_document(Writer& writer, const results::ProveRun& run, const Changes* changes);
void write_changes(Writer& writer, const Changes* changes);

}  // namespace metallic::reports
