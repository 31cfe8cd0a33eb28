#pragma once

#include "algorithms/machine.hpp"
#include "metallic/proofs/paper_steps/paths.hpp"
#include "trees/tree_view.hpp"

// What Algorithms 9 and 10 share: the tables list- and list+, counted from 1, and how their result is judged.
namespace metallic::claims {

using Entry = paper_steps::Entry<std::int64_t>;
using Entries = std::vector<Entry>;
using PathSon = paper_steps::Son<std::int64_t>;

inline Entry white_entry(std::int64_t signature) { return {signature, 0}; }
inline Entry black_entry(std::int64_t signature) { return {signature, 1}; }
inline bool is_white(const Entry& entry, std::int64_t signature) {
  return entry.black == 0 && entry.signature == signature;
}

/// Each entry that is appended or copied is a step.
class TwoLists {
 public:
  explicit TwoLists(Machine& machine) : machine_(machine) {}

  /// The number of entries, the paper's j.
  std::int64_t size() const { return std::ssize(minus); }
  void append(const Entry& to_minus, const Entry& to_plus);
  /// Both copy the entries `first..j`.
  void copy_plus_to_minus() { copy(plus, minus); }
  void copy_minus_to_plus() { copy(minus, plus); }
  /// Appends two consecutive nodes. If they are brothers, both lists first become the path to their father.
  void extend(const PathSon& to_minus, const PathSon& to_plus);
  void note(std::int64_t digit) const;

  Entries minus;
  Entries plus;
  std::int64_t first = 1;

 private:
  void copy(const Entries& from, Entries& to);

  Machine& machine_;
};

/// How closely a list must match the path.
enum class Match {
  /// Each node with its signature and status. The root may stand at the head.
  exact,
  /// Only the signatures, and only of the node's ancestors.
  ancestors_signatures
};

using PathAlgorithm = std::function<Entries(Machine&, const Digits&)>;

Outcome judge_path(const TreeView& tree, const TreeNode& node, Match match, const PathAlgorithm& algorithm);

}  // namespace metallic::claims
