#include "smt_export.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <set>

#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/proofs/library.hpp"
#include "metallic/text.hpp"

namespace metallic::claims {

void prepare_folder(const std::string& folder) {
  if (folder.empty()) return;
  std::error_code fault;
  std::filesystem::create_directories(folder, fault);
  if (!fault && ::access(folder.c_str(), W_OK | X_OK) != 0) fault.assign(errno, std::generic_category());
  if (fault) throw Error(fmt::format("cannot write to the folder {}: {}", quote(folder), fault.message()));
}

void export_smt(const std::vector<results::ClaimResult>& results, const std::string& folder) {
  if (folder.empty()) return;
  std::set<std::string> used;
  for (const results::ClaimResult& result : results) {
    for (const results::Evidence& evidence : result.evidence)
      used.insert(evidence.uses.begin(), evidence.uses.end());
  }
  const proofs::Library& library = proofs::Library::standard();
  for (const std::string& name : library.names()) {
    if (!used.contains(name)) continue;
    const proofs::Lemma& lemma = library.lemma(name);
    for (const proofs::Obligation& obligation : lemma.obligations) {
      io::write_file(fmt::format("{}/{}.{}.smt2", folder, name, obligation.name),
                     fmt::format("; Lemma {}: {}\n; Its obligation {} holds if the answer is unsat.\n{}",
                                 name, lemma.statement, obligation.name, to_smtlib(obligation)));
    }
  }
}

}  // namespace metallic::claims
