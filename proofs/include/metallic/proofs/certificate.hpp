#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "metallic/language/file.hpp"
#include "metallic/proofs/decide.hpp"
#include "metallic/proofs/lemma.hpp"

// Evidence for `metallic certify`; see docs/certificates.md. The proof is made again, within limits of its
// own, in the form that the checker follows. These functions do not throw.
namespace metallic::proofs {

struct Certificate {
  /// Empty if there is none.
  std::string text{};
  /// Then the reason, as a clause.
  std::string why_none{};
};

/// For a true formula. The ranges go upward.
Certificate certificate_of(std::string_view formula, const std::vector<Range>& ranges = {Range{}},
                           const Limits& limits = {});

/// For a claim or an algorithm of the file. The limits are for each condition of an algorithm.
Certificate certificate_of(const File& file, const Declaration& declared, const Range& range = {},
                           const Limits& limits = {});

/// For its own obligations and facts, and not for the lemmas that it uses. The limits are for each fact.
Certificate certificate_of(const Lemma& lemma, const Limits& limits = {});

}  // namespace metallic::proofs
