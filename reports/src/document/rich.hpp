#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace metallic::reports {

/// A stretch of text in one style, not yet escaped.
struct Span {
  enum class Style {
    plain,
    emphasis,
    formula,
    code,
    /// Digits that a step of a trace changed.
    changed,
    /// A verdict, a severity or a kind of failure.
    badge,
    link
  };

  Style style;
  std::string text;
  /// The anchor of a link.
  std::string target{};
};

/// A line of styled text.
struct Rich {
  std::vector<Span> spans{};

  Rich() = default;
  Rich(Span span) : spans{std::move(span)} {}
  Rich(const std::string& text) : Rich(Span{Span::Style::plain, text}) {}
  Rich(const char* text) : Rich(std::string(text)) {}

  bool empty() const;
  Rich& operator+=(const Rich& more);
};

Rich operator+(Rich first, const Rich& second);

/// Formulas stand between backticks. Very long words lose their middle.
Rich prose(std::string_view text);
Rich formula(const std::string& ascii);
/// Loses its middle if it is very long.
Rich code(std::string_view text);
Rich badge(std::string_view word);

}  // namespace metallic::reports
