#pragma once

#include "metallic/claims/claim.hpp"
#include "metallic/language/file.hpp"
#include "metallic/meaning/run.hpp"

// Claims that are given as text.
namespace metallic::claims {

enum class Author { user, paper };

/// One for each claim and each algorithm of the file. A user's are expected to hold, and the paper's to be
/// proved, unless they say otherwise. Throws `Error` for a lemma that does not exist.
Claims claims_of(language::File file, Author author);

/// What stands behind such a claim.
const language::Declaration& declaration_of(const Claim& claim);

/// The case as the arguments of the algorithm, by their names.
meaning::Values arguments_of(const language::Algorithm& algorithm, const cases::Case& input);

/// Throws `meaning::Unsettled` if the run reaches a limit, unless it `overflowed`. A message names no line
/// unless `with_lines`.
meaning::Execution settled_run(const language::Algorithm& algorithm, const cases::Case& input, bool traced,
                               bool with_lines);

}  // namespace metallic::claims
