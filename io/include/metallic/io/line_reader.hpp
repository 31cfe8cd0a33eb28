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
/// Half of a UTF-16 surrogate pair becomes U+FFFD, so that its neighbours do not run together.
class LineReader {
 public:
  /// `name` is for messages. `before_waiting` runs before each read of the descriptor.
  LineReader(int descriptor, std::string name, std::function<void()> before_waiting = {});

  /// Nothing at the end of the input. Throws `LineTooLong` as soon as a line passes
  /// `kMaxLineBytes`, and then goes on with the next line. Throws `Error` if reading fails.
  std::optional<std::string> next();

 private:
  enum class Encoding { undetected, utf8, utf16_little, utf16_big };

  bool refill();
  void read_more();
  void detect_encoding();
  std::string take_utf16();

  int descriptor_;
  std::string name_;
  std::function<void()> before_waiting_;
  /// Read, but not yet decoded.
  std::string raw_;
  /// Decoded, and given out up to `position_`.
  std::string text_;
  std::size_t position_ = 0;
  Encoding encoding_ = Encoding::undetected;
  bool ended_ = false;
  bool after_carriage_return_ = false;
  bool skipping_line_ = false;
};

}  // namespace metallic::io
