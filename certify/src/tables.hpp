#pragma once

#include "automata.hpp"
#include "reader.hpp"

namespace metallic::certify {

/// The guards, automata, terms and scans that a certificate has given so far. They claim nothing.
class Tables {
 public:
  struct Automaton {
    Dfa dfa;
    /// Equal for equal automata, in any certificate.
    std::uint32_t identity;
  };

  Tables(Reader& reader, Trees& trees, Table<std::vector<std::uint32_t>>& identities)
      : reader_(reader), trees_(trees), identities_(identities) {}

  /// Reads as long as the lines give such things.
  void read();

  // These read from the current line.
  const Automaton& automaton() { return automata_[reader_.reference(automata_.size())]; }
  /// With a list of states at each leaf.
  const std::vector<Tree>& moves() { return moves_[reader_.reference(moves_.size())]; }
  Literal literal();
  language::ExpressionPtr term(bool is_condition);

  const language::Scans& scans() const { return scans_; }

 private:
  Tree tree(std::size_t depth = 0);
  void require_fit(Tree fitted, std::size_t tracks, std::size_t states) const;
  void read_guard();
  void read_automaton();
  void read_term();
  void read_scan();

  Reader& reader_;
  Trees& trees_;
  Table<std::vector<std::uint32_t>>& identities_;
  std::vector<Literal> guards_;
  std::deque<Automaton> automata_;
  std::deque<std::vector<Tree>> moves_;
  std::vector<language::ExpressionPtr> terms_;
  std::unordered_map<const language::Expression*, std::size_t> depths_;
  language::Scans scans_;
};

}  // namespace metallic::certify
