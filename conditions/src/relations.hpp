#pragma once

#include "columns.hpp"

namespace metallic::conditions {

/// The variables that the formulas about one algorithm share.
struct Variables {
  std::vector<Variable> list{};
  std::vector<bool> is_place{};

  std::size_t add(std::string name, bool is_word, bool place = false);
  Sum term_of(std::size_t variable) const;
  Sum term_of(const Source& source) const;
};

inline Formula truth_of(bool truth) { return {.shape = truth ? Shape::conjunction : Shape::disjunction}; }

/// Turns acceptors into atoms. Those that differ only in their variables get one scan, so that the prover
/// builds one automaton.
class Atoms {
 public:
  Formula atom_of(const Acceptor& acceptor, const Variables& variables);

 private:
  std::map<Acceptor, std::shared_ptr<const Relations::Entry>> known_;
};

}  // namespace metallic::conditions
