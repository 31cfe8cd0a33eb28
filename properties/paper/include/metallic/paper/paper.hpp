#pragma once

#include "metallic/claims/claim.hpp"

// What arXiv:1907.04677 claims, and how it is mended.
namespace metallic::claims {

/// A theorem, lemma, algorithm, table or remark of the paper, or the library.
struct Source {
  std::string id;
  /// Prose.
  std::string subject;
};

/// In the order of the paper.
const std::vector<Source>& sources();

/// In any order.
Claims paper_claims();

/// In the order of the paper.
const std::vector<results::Misprint>& misprints();

}  // namespace metallic::claims
