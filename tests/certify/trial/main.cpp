#include <iostream>

#include "../statements.hpp"
#include "metallic/certify/certify.hpp"
#include "metallic/proofs/certificate.hpp"

// For scripts/mutate --certificates. It asks the writer for certificates of true and of false statements,
// which nothing but the automata then holds back, and prints what the checker makes of each.
namespace {

void try_statement(const char* truth, const std::string& statement) {
  using metallic::certify::Outcome;
  const std::string text = metallic::proofs::certificate_of(statement).text;
  const char* fate = text.empty()                                                  ? "none"
                     : metallic::certify::check(text).outcome == Outcome::accepted ? "accepted"
                                                                                   : "refused";
  std::cout << truth << ' ' << fate << ' ' << statement << std::endl;
}

}  // namespace

int main() {
  for (const metallic::testing::NearMiss& pair : metallic::testing::kNearMisses) {
    try_statement("false", pair.falsehood);
    try_statement("true", pair.truth);
  }
}
