#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "refusal.hpp"

namespace metallic::certify {

/// The lines of a certificate, as words. Blank lines are passed over. What does not parse is unreadable.
class Reader {
 public:
  /// Refuses a text that is too large, is no certificate of this version, or has no last line.
  explicit Reader(std::string_view text);

  /// Whether the last line is the one that the others call for.
  bool is_intact() const { return intact_; }
  /// Of the line that is being read.
  std::size_t line_number() const { return number_; }

  /// Goes on to the next line if that begins with the word. The line before must have been read whole.
  bool take(std::string_view word);
  void expect(std::string_view word);
  bool has_more() const;
  std::string_view word();
  /// Passes over the next word of the line if it is this one.
  bool skip(std::string_view word);
  std::int64_t integer(std::int64_t low, std::int64_t high) { return integer_in(word(), low, high); }
  static std::int64_t integer_in(std::string_view word, std::int64_t low, std::int64_t high);
  /// The next word as the index, from 0, of one of `count` things that are numbered from 1.
  std::size_t reference(std::size_t count) { return index_of(integer(1, INT32_MAX), count); }
  static std::size_t index_of(std::int64_t number, std::size_t count);
  /// The lines that begin with `|`, without it.
  std::string text();
  [[noreturn]] void refuse_line();

 private:
  std::string_view line_;
  std::string_view rest_;
  std::size_t number_ = 0;
  bool intact_ = false;
};

}  // namespace metallic::certify
