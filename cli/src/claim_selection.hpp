#pragma once

#include "command.hpp"
#include "metallic/claims/claim.hpp"

namespace metallic::cli {

bool is_file_of_claims(const std::string& word);

/// What the words `FILE.metallic... ID...` of a command line choose.
class Selection {
 public:
  /// Reads the files. Throws `Error`.
  explicit Selection(const std::vector<std::string>& words);

  /// Those of the files, or else the catalogue.
  const claims::Claims& all() const;
  std::vector<const claims::Claim*> chosen() const;

  std::vector<std::string> files;
  std::vector<std::string> ids;

 private:
  claims::Claims own_;
};

}  // namespace metallic::cli
