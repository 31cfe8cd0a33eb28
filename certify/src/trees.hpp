#pragma once

#include <array>
#include <boost/container_hash/hash.hpp>
#include <deque>
#include <functional>
#include <unordered_map>

#include "metallic/certify/format.hpp"
#include "metallic/language/term.hpp"

namespace metallic::certify {

/// Stores each key once, and numbers them from 0. References to keys stay valid.
template <class Key>
class Table {
 public:
  std::uint32_t add(const Key& key) {
    const auto entry = numbers_.try_emplace(key, static_cast<std::uint32_t>(keys_.size()));
    if (entry.second) keys_.push_back(&entry.first->first);
    return entry.first->second;
  }
  bool contains(const Key& key) const { return numbers_.contains(key); }
  const Key& operator[](std::size_t number) const { return *keys_[number]; }
  std::size_t size() const { return keys_.size(); }

 private:
  std::unordered_map<Key, std::uint32_t, boost::hash<Key>> numbers_;
  std::vector<const Key*> keys_;
};

/// The unknowns are q, the parameters, and the digit of each track.
inline constexpr std::size_t kFirstDigit = 1 + kMostParameters;
inline constexpr std::size_t kUnknowns = kFirstDigit + kMostTracks;
/// `q`, `k0`, ..., `d0`, ...
const language::Terms& unknowns();
/// `kUnknowns` for another name.
std::size_t unknown_named(std::string_view name);

/// A factor or a value for each unknown.
using Vector = std::array<std::int64_t, kUnknowns>;

/// Its arithmetic refuses to overflow.
struct Form {
  Vector factors{};
  std::int64_t constant = 0;

  Form plus(std::int64_t factor, const Form& other) const;
  bool is_constant() const { return factors == Vector{}; }
  language::Term term(const language::Terms& values) const;
};

/// The form is at least 0, or if there is a modulus, a multiple of that.
struct Guard {
  Form form;
  std::int64_t modulus;
  /// Equal for guards with equal factors.
  std::uint32_t direction;
};

/// Twice the number of a guard, plus one if it is negated.
using Literal = std::uint32_t;
/// Equal trees have equal numbers.
using Tree = std::uint32_t;
/// Sorted, without repeats.
using States = std::vector<std::uint32_t>;
/// For each track, the one that it becomes.
using Renaming = std::vector<std::uint32_t>;

using Images = std::unordered_map<Literal, Literal>;

/// Decision trees over guards, with a set of states at each leaf.
class Trees {
 public:
  struct Fork {
    /// Never negated.
    Literal literal;
    Tree yes;
    Tree no;
  };

  Literal literal(const Form& form, std::int64_t modulus = 0);
  const Guard& guard(Literal literal) const { return guards_[literal / 2]; }
  language::Condition condition(Literal literal, const language::Terms& values = unknowns()) const;

  Tree leaf(States states);
  Tree fork(Literal literal, Tree yes, Tree no);
  static bool is_leaf(Tree tree) { return tree % 2 == 1; }
  const States& states(Tree leaf) const { return leaves_[leaf / 2]; }
  Fork fork(Tree tree) const { return {forks_[tree / 2][0], forks_[tree / 2][1], forks_[tree / 2][2]}; }
  std::size_t size() const { return forks_.size() + leaves_.size(); }

  /// The tree with `change` of each leaf in its place.
  Tree mapped(Tree tree, const std::function<Tree(const States&)>& change);
  /// The tree with `change` of the form of each guard. `images` keeps what the literals have become.
  Tree substituted(Tree tree, const std::function<Form(const Form&)>& change, Images& images);
  /// Rejects a tree that tests a track which becomes `kMostTracks`, or which the renaming leaves out.
  Tree renamed(Tree tree, const Renaming& renaming, Images& images);
  /// That the values lead to a leaf for which `at_leaf` holds.
  language::Condition condition(Tree tree, const language::Terms& values,
                                const std::function<language::Condition(const States&)>& at_leaf) const;
  /// Adds the states at the leaves, or the literals at the forks, to a set.
  void gather_states(Tree tree, States& found) const;
  void gather_literals(Tree tree, std::vector<Literal>& found) const;

 private:
  Table<Vector> directions_;
  Table<std::array<std::int64_t, 3>> guard_keys_;
  std::deque<Guard> guards_;
  Table<std::array<std::uint32_t, 3>> forks_;
  Table<States> leaves_;
};

}  // namespace metallic::certify
