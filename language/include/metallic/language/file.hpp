#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "metallic/language/algorithm.hpp"
#include "metallic/system.hpp"

// A `.metallic` file; see docs/language.md.
namespace metallic::language {

inline constexpr std::size_t kMaxFileBytes = 1 << 20;
inline constexpr std::size_t kMaxDeclarations = 2000;
/// Of one algorithm.
inline constexpr std::size_t kMaxLocals = 200;
inline constexpr std::size_t kMaxInstructions = 5000;

/// What a declaration says of itself. The words are checked, but their meaning is the engines'.
struct Attributes {
  std::string description{};
  /// A verdict, or empty.
  std::string expect{};
  std::int64_t lowest_p = System::kSmallestP;
  std::int64_t highest_p = System::kLargestP;
  /// A multiple of the usual number of cases.
  std::int64_t cases = 1;
  /// The digits of the longest random input at normal effort; 0 for the usual.
  std::int64_t longest = 0;
  /// A near miss: the first `twin_from` of the formula becomes `twin_to`.
  std::string twin_from{};
  std::string twin_to{};
  std::vector<std::string> lemmas{};
  std::vector<std::string> readings{};
  /// The declaration of which this one is the repair.
  std::string repairs{};
  bool is_repaired = false;
  /// Of a false one.
  std::string repair{};
  std::string severity{};
  std::string change{};
  std::string finding{};
};

struct Declaration {
  std::string name{};
  std::size_t line = 0;
  Attributes attributes{};
  /// The formula or the algorithm as written, without attributes.
  std::string text{};
  /// The parameters and definitions that it uses, as written.
  std::string prelude{};

  /// For a claim. Its text is `prelude` and `text`.
  std::optional<Statement> statement{};
  /// For an algorithm or an operation.
  std::shared_ptr<const Algorithm> algorithm{};
  /// The algorithm under each combination of its `allow`s. A case passes if it does for one.
  std::vector<std::shared_ptr<const Algorithm>> alternatives{};
};

struct File {
  std::string name{};
  std::string text{};
  std::vector<Declaration> declarations{};

  /// Null for another name.
  const Declaration* find(std::string_view declared) const;
};

/// Throws `Error`, which starts with `name:LINE:COLUMN:`.
File parse_file(std::string text, std::string name);

}  // namespace metallic::language
