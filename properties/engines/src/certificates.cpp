#include "certificates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <future>

#include "metallic/certify/certify.hpp"
#include "metallic/io/files.hpp"
#include "metallic/proofs/certificate.hpp"
#include "metallic/proofs/library.hpp"
#include "proof.hpp"
#include "text.hpp"

namespace metallic::claims {
namespace {

/// What became of one certificate. Both are empty if all went well.
struct Fate {
  std::string lack{};
  std::string rejection{};
};

Fate deliver(const proofs::Certificate& certificate, std::string name, const Options& options) {
  if (certificate.text.empty()) return {name + " has none, since " + certificate.why_none};
  const std::string subject = name;
  // No id holds a dot, so two ids never share a file.
  std::replace(name.begin(), name.end(), '/', '.');
  if (!options.certificate_folder.empty())
    io::write_file(options.certificate_folder + "/" + name + ".cert", certificate.text);
  if (options.effort != Effort::deep) return {};
  const certify::Report report = certify::check(certificate.text);
  if (report.outcome == certify::Outcome::accepted) return {};
  if (report.outcome == certify::Outcome::undecided)
    return {"that of " + subject + " was not checked to its end: " + report.message};
  return {"", "the checker rejects the certificate of " + subject + ": " + report.message};
}

/// Many claims rest on one lemma, and the first to ask does the work.
Fate deliver_lemma(const std::string& name, const Options& options) {
  static std::mutex mutex;
  static std::map<std::tuple<std::string, std::string, Effort>, std::shared_future<Fate>> fates;
  std::unique_lock lock(mutex);
  const auto work = [=] {
    return deliver(certificate_of(proofs::Library::standard().lemma(name)), "_lemma/" + name, options);
  };
  const std::shared_future<Fate> fate = fates
                                            .try_emplace({name, options.certificate_folder, options.effort},
                                                         std::async(std::launch::deferred, work))
                                            .first->second;
  lock.unlock();
  return fate.get();
}

proofs::Certificate own_certificate(const Claim& claim) {
  if (claim.text) return certificate_of(claim.text->source->file, *claim.text->declared, range_of(claim));
  return proofs::certificate_of(claim.proof.formula, {range_of(claim)});
}

}  // namespace

void certify_proof(const Claim& claim, const Options& options, results::ClaimResult& result) {
  std::vector<Fate> fates;
  if (claim.text || !claim.proof.formula.empty())
    fates.push_back(deliver(own_certificate(claim), claim.id, options));
  for (const std::string& lemma : result.evidence.back().uses) fates.push_back(deliver_lemma(lemma, options));
  results::Evidence evidence{results::Method::certificate, 0,
                             options.effort == Effort::deep ? "accepted by the checker" : "written"};
  for (const Fate& fate : fates) {
    evidence.cases += fate.lack.empty() && fate.rejection.empty() ? 1U : 0U;
    if (!fate.lack.empty()) result.warnings.push_back("A certificate is missing: " + fate.lack + ".");
    if (fate.rejection.empty()) continue;
    result.verdict = Verdict::error;
    result.message = fate.rejection;
  }
  if (evidence.cases < fates.size())
    evidence.detail += fmt::format(", of the {} that it needs", fates.size());
  result.evidence.push_back(std::move(evidence));
}

}  // namespace metallic::claims
