#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "metallic/language/scan.hpp"

namespace metallic::language {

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
  /// Whether `param` declares it. Parameters are the first variables.
  bool is_parameter = false;
};

/// A formula in the language of docs/proofs.md, with its definitions.
class Statement {
 public:
  struct Syntax;

  /// Throws `Error`, naming line and column.
  explicit Statement(std::string_view text, const Relations& relations = Relations());

  /// Takes the outermost quantifiers that a counterexample satisfies as inputs too. `text` is for people.
  Statement(Syntax syntax, std::string text);

  /// What a counterexample gives values to: parameters, free variables and the outermost universal ones.
  std::vector<Variable> inputs() const;
  const Syntax& syntax() const { return *syntax_; }
  const std::string& text() const { return text_; }

  /// What no automaton can read in it, such as `level`; empty if there is nothing.
  std::string beyond_decision() const;
  /// The statement, with the same inputs, that no case meets what stands left of the outermost `->`s.
  std::optional<Statement> vacuity() const;

 private:
  std::shared_ptr<const Syntax> syntax_;
  std::string text_;
};

}  // namespace metallic::language
