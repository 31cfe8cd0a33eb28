#pragma once

#include <string>
#include <vector>

#include "metallic/claims/claim.hpp"

namespace metallic::claims {

/// The claims of the paper and of the library, in the order of the paper.
const Claims& catalogue();

/// Those of users' `.metallic` files. Throws `Error` for a bad file, and for an id that two files declare.
Claims claims_in(const std::vector<std::string>& paths);

/// The claims with one of these ids, or below one of them (`lemma-5`, `lemma-5/wa`); all for no ids. An id
/// may be written as the paper would, such as `Lemma 5`, `table-4` or `eq. (9)`. Throws `Error` for one that
/// matches nothing.
std::vector<const Claim*> select(const std::vector<std::string>& ids, const Claims& among = catalogue());

/// The claim with this id, however it is written, or null.
const Claim* find_claim(const std::string& id, const Claims& among = catalogue());

}  // namespace metallic::claims
