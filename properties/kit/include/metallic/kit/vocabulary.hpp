#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "metallic/kit/request.hpp"
#include "metallic/results/fuzz_run.hpp"

namespace metallic::kit {

/// The operations that requests may name: one's own, and behind them the built-in ones. References to them
/// last as long as the vocabulary.
class Vocabulary {
 public:
  /// Gets a name that is unknown, and may declare it.
  using Guess = std::function<std::optional<cases::Operation>(const std::string& name)>;

  Vocabulary() = default;
  explicit Vocabulary(Guess guess) : guess_(std::move(guess)) {}

  const cases::Operation& add(cases::Operation operation) { return own_.emplace_back(std::move(operation)); }
  Operations own() const;

  /// Null for an unknown name, without a guess.
  const cases::Operation* find(std::string_view name) const;
  /// Throws `Error` for an unknown name, and suggests one that is close.
  const cases::Operation& named(std::string_view name);
  /// Each once, the built-in ones first and in the order of the manual.
  Operations named(const std::vector<std::string>& names);

  /// Reads a line in any spelling that `metallic eval` accepts. Throws `Error` if it is no valid request.
  Request request(std::string_view line);
  /// The requests that show a reported failure: its own, after any that must come before it.
  Requests requests(const results::FuzzFailure& failure);
  /// One request a line; blank lines and `#` comments are passed over. `name` is for messages.
  Requests corpus(const std::string& text, const std::string& name);
  /// The files of a folder in the order of their names, without hidden files and Markdown. If `known_only`,
  /// also without those that were saved for an unknown operation.
  Requests corpus_folder(const std::string& folder, bool known_only = false);

 private:
  std::deque<cases::Operation> own_;
  Guess guess_;
};

/// The built-in operations, with those that are sent only when named.
Operations built_in_operations();

}  // namespace metallic::kit
