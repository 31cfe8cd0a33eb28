#pragma once

#include "certificate/transcript.hpp"
#include "metallic/certify/goal.hpp"

namespace metallic::proofs {

/// Applies the rules of docs/certificates.md: builds the automaton of each fact, and keeps its line. The
/// range of p is the one that `Region::Assumption` has put in force.
class Ledger {
 public:
  struct Built;

  struct Lane {
    std::size_t variable;
    int offset;
    bool guarded = false;

    bool operator==(const Lane& other) const { return variable == other.variable && offset == other.offset; }
  };

  struct Entry {
    /// Negative if it is negated.
    std::ptrdiff_t number = 0;
    std::shared_ptr<const Built> built{};
    /// Whether the automaton is the complement of the one that was built.
    bool complemented = false;
    std::vector<Lane> lanes{};

    Entry negated() const;
    /// `lanes.size()` if there is none.
    std::size_t index_of(const Lane& lane) const;
  };

  explicit Ledger(const certify::Goal& goal) : goal_(goal) {}

  Entry truth();
  Entry domain(std::size_t variable, int offset);
  /// Between the offset and the one above it.
  Entry echo(std::size_t variable, int offset, int low, int high);
  /// `definition` is the fact about that of the relation, if it has one.
  Entry atom(const certify::Goal::Node& node, const Entry* definition);
  Entry both(const Entry& a, const Entry& b);
  Entry shifted(Entry entry, int zeros);
  /// With every lane guarded, and none twice.
  Entry guarded(Entry entry);
  /// By `exists` if it binds, and else by `forget`.
  Entry without(const Entry& entry, const Lane& lane, bool binds);

  /// Writes the lines that the entry rests on, and why it accepts no word. Returns false, and writes nothing,
  /// if it may accept one.
  bool conclude(Entry entry, const std::string& opening, Transcript& transcript);

 private:
  struct Line {
    /// What stands before the premises.
    std::string rule;
    std::vector<std::ptrdiff_t> premises;
    /// Null if it takes the automaton of its premise.
    std::shared_ptr<const Built> built;
  };

  Entry noted(Line line, std::vector<Lane> lanes);
  Entry given(const std::string& rule, const certify::Relation& relation, std::vector<Lane> lanes);
  /// Its number in the transcript.
  std::ptrdiff_t written(std::ptrdiff_t number, std::map<std::ptrdiff_t, std::ptrdiff_t>& numbers,
                         Transcript& transcript);

  const certify::Goal& goal_;
  std::vector<Line> lines_;
  std::map<std::pair<std::string, std::vector<std::ptrdiff_t>>, std::ptrdiff_t> known_;
  std::map<const Built*, std::string> spelt_;
};

}  // namespace metallic::proofs
