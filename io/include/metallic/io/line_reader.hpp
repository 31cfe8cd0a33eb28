#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

#include "metallic/error.hpp"

namespace metallic::io {

inline constexpr std::size_t kMaxLineBytes = std::size_t{64} << 20;

class LineTooLong : public Error {
 public:
  using Error::Error;
};

/// Reads text as people save it (UTF-8 or UTF-16, a byte-order mark, LF, CRLF or CR) and gives
/// UTF-8 lines without their ends. It never waits for more input than the line needs.
class LineReader {
 public:
  /// `name` is for messages. `before_waiting` runs before each read of the descriptor.
  LineReader(int descriptor, std::string name, std::function<void()> before_waiting = {});

  /// Nothing at the end of the input. Throws `LineTooLong` as soon as a line passes
  /// `kMaxLineBytes`, and then goes on with the next line. Throws `Error` if reading fails.
  std::optional<std::string> next();

 private:
  enum class Encoding { undetected, utf8, utf16_little, utf16_big };

  bool fill(std::size_t bytes);
  void detect_encoding();
  std::optional<char16_t> next_unit();

  int descriptor_;
  std::string name_;
  std::function<void()> before_waiting_;
  std::string buffer_;
  std::size_t position_ = 0;
  Encoding encoding_ = Encoding::undetected;
  bool ended_ = false;
  bool after_carriage_return_ = false;
  bool skipping_line_ = false;
};

}  // namespace metallic::io
