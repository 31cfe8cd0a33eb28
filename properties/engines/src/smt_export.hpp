#pragma once

#include <string>
#include <vector>

#include "metallic/results/check_run.hpp"

// Both do nothing for an empty folder.
namespace metallic::claims {

/// Makes the folder, so that a bad path fails before the work. Throws `Error`.
void prepare_folder(const std::string& folder);

/// Writes the obligations that the results rest on, as `LEMMA.OBLIGATION.smt2`.
void export_smt(const std::vector<results::ClaimResult>& results, const std::string& folder);

}  // namespace metallic::claims
