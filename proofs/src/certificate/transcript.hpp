#pragma once

#include <map>
#include <string>
#include <unordered_map>

#include "automata/automaton.hpp"

namespace metallic::proofs {

/// The text of a certificate. Guards, automata, moves and terms are written when their number is first asked
/// for, so a line that names them must be put together before it is added.
class Transcript {
 public:
  Transcript();

  /// Throws `LimitHit` past the size that the checker reads.
  void add(const std::string& line);
  /// A line, and then the text line by line.
  void add_text(const std::string& line, std::string_view text);
  void add_scan(const Scan& scan);

  /// Negative for the negation of a guard.
  std::ptrdiff_t number_of(const Atom& atom);
  std::size_t number_of(const Automaton& automaton);
  std::size_t number_of(const Moves& moves);
  std::size_t number_of(const ExpressionPtr& term);

  /// With its last line.
  std::string finished() const;

 private:
  using Numbers = std::unordered_map<std::string, std::size_t>;

  std::size_t numbered(Numbers& numbers, const std::string& lines);
  void write_tree(std::string& out, const Forest& forest, Ref tree, const std::vector<Indices>* sets);

  std::string text_;
  std::map<Atom, std::ptrdiff_t> guards_;
  Numbers automata_;
  Numbers moves_;
  Numbers terms_;
  std::map<ExpressionPtr, std::size_t> expressions_;
};

}  // namespace metallic::proofs
