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
  /// It is right only where these are below 2q.
  std::set<std::size_t> small_parameters{};

  /// Whether the node quantifies an entangled variable.
  bool entangles(const Node& node) const;
};

/// How the constants of a formula are read.
struct Reading {
  /// What may be assumed of them. It can be met.
  Cube context{};
  /// What stands for each parameter. If there are none, its slot does.
  std::vector<Linear> parameters{};
  /// The parameters that are at least 2q, and that sums read from tracks.
  std::set<std::size_t> tracked{};
};

Node applied(Primitive primitive, const std::vector<std::size_t>& variables);
Node both(Node first, Node second);
Node exists(std::size_t variable, Node body);
Node constant_node(bool truth);
/// The same, with no constant node in it unless it is one.
Node without_constants(Node node);

Core lowered(const Formula& formula, const std::vector<Variable>& variables, const Reading& reading = {});

/// Appends zeros to the arguments of each atom, so that a variable has one offset wherever that can be done.
/// A quantifier whose variable keeps several is dropped if that keeps satisfiability, and else entangled.
void align(Core& core, const std::vector<Variable>& variables);

}  // namespace metallic::proofs
