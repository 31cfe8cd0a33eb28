#pragma once

#include <functional>
#include <set>

#include "automata/automaton.hpp"
#include "metallic/proofs/language.hpp"

// A formula without terms: relations between variables, each of which an automaton recognises.
namespace metallic::proofs {

/// The code or word of a variable, followed by `offset` zeros.
struct Track {
  std::size_t variable;
  int offset;

  bool operator==(const Track&) const = default;
};

struct Primitive {
  /// Equal keys mean equal automata.
  std::string key;
  /// Of each argument. The least is 0.
  std::vector<int> offsets;
  /// With a track for each argument.
  std::function<Automaton()> build;
};

struct Node {
  Shape shape = Shape::atom;
  bool negated = false;
  std::vector<Node> parts{};
  /// Of a quantifier.
  std::size_t variable = 0;
  /// Of an atom.
  std::shared_ptr<const Primitive> primitive{};
  std::vector<Track> tracks{};
  /// Whether it adds two unknowns, which makes for large automata.
  bool is_wide = false;

  bool mentions(std::size_t wanted) const;
};

struct Core {
  Node root{};
  /// For each variable: those of the syntax, then one for each subterm.
  std::vector<bool> is_word{};
  /// The lemmas that justify its primitives.
  std::set<std::string> foundations{};
  /// The quantified variables that are read at several offsets. No automaton projects those exactly.
  std::set<std::size_t> entangled{};
  /// Of those that become codes.
  std::int64_t largest_literal = 0;
};

Node applied(Primitive primitive, const std::vector<std::size_t>& variables);
Node both(Node first, Node second);
Node exists(std::size_t variable, Node body);

Core lowered(const Formula& formula, const std::vector<Variable>& variables);

/// Appends zeros to the arguments of each atom, so that a variable has one offset wherever that can be done.
/// A quantifier whose variable keeps several is dropped if that keeps satisfiability, and else entangled.
void align(Core& core, const std::vector<Variable>& variables);

}  // namespace metallic::proofs
