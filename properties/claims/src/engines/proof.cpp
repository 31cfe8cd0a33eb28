#include "engines/proof.hpp"

namespace metallic::claims {

std::string solver_version() { return "none"; }

bool attempts_proof(const Claim& /*claim*/, Effort /*effort*/) { return false; }

ProofAttempt attempt_proof(const Claim& /*claim*/, const Options& /*options*/) { return {}; }

}  // namespace metallic::claims
