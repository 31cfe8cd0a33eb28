#pragma once

#include <functional>
#include <map>
#include <string>

#include "metallic/claims/claim.hpp"
#include "tilings/map/tile_map.hpp"

namespace metallic::claims::tilings {

/// Connectives that fold the two constants away.
inline const std::string kTrue = "true";
inline const std::string kFalse = "false";
std::string both(const std::string& one, const std::string& other);
std::string either(const std::string& one, const std::string& other);
std::string implies(const std::string& condition, const std::string& consequence);
std::string negation(const std::string& formula);

/// For a formula that compares nodes, signatures or levels through `FormulaWriter`. In the twin, every one of
/// these comparisons misses by one.
Proof proof_with_near_miss(const std::string& formula);

/// A tile in terms of a formula's variables. The logic cannot count levels, so a strip is given by a node of
/// the black tree whose level is the number of the strip.
struct SymbolicPlace {
  std::string node;
  std::string strip_marker = "1";
  std::int64_t strips_on = 0;
  std::int64_t sectors_on = 0;
  /// The conditions already decided on the way here.
  std::map<std::string, bool> known{};
};

/// Writes what a route does as a formula of `metallic prove`.
class FormulaWriter {
 public:
  /// What is to hold of a place.
  using Then = std::function<std::string(const SymbolicPlace&)>;

  FormulaWriter(Setting setting, SymbolicPlace start) : setting_(setting), start_(std::move(start)) {}

  /// The facts as a formula. From now on they are known of the start.
  std::string assume(const Facts& facts);
  const SymbolicPlace& start() const { return start_; }
  /// That the variable `side` is one of these.
  static std::string among(const Sides& sides);

  /// That the route leads somewhere, and `then` holds there.
  std::string follow(const Route& route, const SymbolicPlace& from, const Then& then);
  std::string branch(const Facts& facts, const SymbolicPlace& at, const Then& yes, const Then& no);
  /// `follow` for the neighbour map.
  std::string cross(const Sides& sides, const SymbolicPlace& from, const Then& then);

  std::string same_strip(const SymbolicPlace& one, const SymbolicPlace& other) const;
  static std::string same_node(const SymbolicPlace& one, const SymbolicPlace& other);
  static std::string same_signature(const SymbolicPlace& one, const SymbolicPlace& other);
  std::string same_level(const SymbolicPlace& one, const SymbolicPlace& other) const;
  std::string same_tile(const SymbolicPlace& one, const SymbolicPlace& other) const;

 private:
  std::string call(const std::string& function, const std::string& arguments) const;
  std::string fresh_variable() { return "x" + std::to_string(++variables_); }
  std::string condition(const Fact& fact, const SymbolicPlace& at) const;
  void learn(const Fact& fact, SymbolicPlace& at) const;
  std::string follow_from(const std::vector<Step>& steps, std::size_t index, const SymbolicPlace& from,
                          const Then& then);
  std::string take(const Step& step, SymbolicPlace at, const Then& then);
  std::string take_in_tree(const Step& step, SymbolicPlace at, const Then& then);
  std::string take_branches(const std::vector<Branch>& branches, std::size_t index, const SymbolicPlace& at,
                            const Then& then);

  Setting setting_;
  SymbolicPlace start_;
  int variables_ = 0;
};

}  // namespace metallic::claims::tilings
