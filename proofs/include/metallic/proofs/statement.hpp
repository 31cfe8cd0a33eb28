#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "metallic/proofs/scan.hpp"

namespace metallic::proofs {

/// Scans, ready for formulas. The automaton of each is built once, at its first use.
class Relations {
 public:
  struct Entry {
    Scan scan;
    /// Never given twice.
    std::size_t serial;
  };

  explicit Relations(const Scans& scans = {});

  /// Null for another name.
  std::shared_ptr<const Entry> find(const std::string& name) const;

 private:
  std::vector<std::shared_ptr<const Entry>> entries_;
};

struct Variable {
  std::string name;
  /// Whether it ranges over all words instead of the codes of numbers.
  bool is_word = false;
};

/// A formula in the language of docs/proofs.md, with its definitions.
class Statement {
 public:
  struct Syntax;

  /// Throws `Error`, naming line and column.
  explicit Statement(std::string_view text, const Relations& relations = Relations());

  /// What a counterexample gives values to: the free variables and the outermost universal ones.
  std::vector<Variable> inputs() const;
  const Syntax& syntax() const { return *syntax_; }

 private:
  std::shared_ptr<const Syntax> syntax_;
};

}  // namespace metallic::proofs
