#pragma once

#include <string>
#include <vector>

#include "metallic/results/check_run.hpp"

namespace metallic::claims {

/// Writes the obligations behind the results as `LEMMA.OBLIGATION.smt2`. Failures are an `Error`.
class SmtExport {
 public:
  /// Makes the folder and tries it, so that a bad one fails before the work. An empty name is no export.
  explicit SmtExport(std::string folder);

  void write(const std::vector<results::ClaimResult>& results) const;

 private:
  std::string folder_;
};

}  // namespace metallic::claims
