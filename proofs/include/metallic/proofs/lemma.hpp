#pragma once

#include <string>
#include <vector>

#include "metallic/proofs/language.hpp"
#include "metallic/proofs/obligation.hpp"

namespace metallic::proofs {

/// A near miss of a formula, which must be refuted: the first `from` in it becomes `to`.
struct Twin {
  std::string from{};
  std::string to{};
};

/// A true formula in the language of docs/proofs.md. There, `forall word w` ranges over all words,
/// `value(w)` is the number of a word, and `same_word(w, n)` compares digits.
struct Fact {
  std::string formula{};
  Twin twin{};
};

/// It is proved when all its obligations and facts are, all its twins are refuted, and the lemmas that it
/// uses are proved. At least one obligation or fact must have a twin. To add one, push it in a file of
/// proofs/src/lemmas.
struct Lemma {
  std::string name{};
  /// What it says, and how its parts add up to that.
  std::string statement{};
  /// The lemmas that justify the automata of its facts are added by themselves.
  std::vector<std::string> uses{};
  std::vector<Obligation> obligations{};
  /// Relations and `def`s for its facts.
  Scans scans{};
  std::string definitions{};
  std::vector<Fact> facts{};
  /// Whether it is one of those that justify the automata, and so rests only on `uses`.
  bool foundation = false;
};

using Lemmas = std::vector<Lemma>;

}  // namespace metallic::proofs
