#pragma once

#include <string>
#include <string_view>

#include "metallic/results/counterexample.hpp"
#include "strings.hpp"

namespace metallic::reports {

/// Text for a terminal. Whatever is written to it is made printable.
class TextPage {
 public:
  static constexpr std::size_t kWidth = 110;

  explicit TextPage(std::size_t width = kWidth) : width_(width) {}

  /// A line that is never broken.
  void line(std::string_view text = "");
  /// An empty line, except at the top or after another.
  void gap();
  /// `text` broken at spaces, its first line after `prefix` and the others aligned with it.
  void wrapped(const std::string& prefix, std::string_view text);
  /// An indented label and its wrapped text; nothing if the text is empty.
  void field(std::string_view label, std::string_view text);
  /// The same for text that keeps its lines, such as a command.
  void verbatim(std::string_view label, std::string_view text);

  /// The case, and what is claimed and true of it.
  void counterexample(const results::Counterexample& found);
  /// The working and the trace.
  void steps(const results::Discrepancy& discrepancy);

  const std::string& text() const { return text_; }

 private:
  std::size_t width_;
  std::string text_;
};

}  // namespace metallic::reports
