#pragma once

#include <map>
#include <mutex>
#include <set>

#include "metallic/proofs/decide.hpp"
#include "metallic/proofs/lemma.hpp"

namespace metallic::proofs {

/// What became of some lemmas and of all that they rest on.
struct Support {
  /// The worst among them.
  Result result = Result::proved;
  /// Unless proved: the lemma that fell, and why.
  std::string message{};
  std::set<std::string> lemmas{};
  /// Their obligations and facts.
  std::size_t parts = 0;
};

/// Named lemmas. Each is checked at most once, whichever thread asks first.
class Library {
 public:
  /// Throws `std::logic_error` for a name that is given twice.
  explicit Library(const Lemmas& lemmas);

  /// All the lemmas of the project.
  static const Library& standard();

  std::vector<std::string> names() const;
  /// Throws `std::logic_error` for an unknown name.
  const Lemma& lemma(const std::string& name) const;
  /// An unknown name or a circle of lemmas is an `error`.
  Support prove(const std::vector<std::string>& names) const;

 private:
  struct Entry {
    Lemma lemma{};
    mutable std::once_flag once{};
    mutable Discharge own{Result::unknown};
    mutable std::set<std::string> uses{};
  };

  void gather(const std::string& name, std::vector<std::string>& path, Support& support) const;

  std::map<std::string, Entry> entries_;
};

/// `proved` if the twin of `formula` is refuted, as it should be; `error` if it holds or is no formula.
Discharge refute_twin(const std::string& formula, const Twin& twin, const Range& range = {},
                      const Relations& relations = Relations(), const std::string& definitions = "");

}  // namespace metallic::proofs
