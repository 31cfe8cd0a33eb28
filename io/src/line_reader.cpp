#include "metallic/io/line_reader.hpp"

#include <unistd.h>

#include <array>
#include <boost/locale/encoding_utf.hpp>
#include <cerrno>
#include <utility>

#include "system_error.hpp"

namespace metallic::io {

LineReader::LineReader(int descriptor, std::string name, std::function<void()> before_waiting)
    : descriptor_(descriptor), name_(std::move(name)), before_waiting_(std::move(before_waiting)) {}

bool LineReader::fill(std::size_t bytes) {
  while (buffer_.size() - position_ < bytes && !ended_) {
    buffer_.erase(0, std::exchange(position_, 0));
    if (before_waiting_) before_waiting_();
    std::array<char, 1 << 16> chunk;
    const ssize_t count = ::read(descriptor_, chunk.data(), chunk.size());
    if (count < 0 && errno != EINTR) throw_system_error("cannot read " + name_);
    if (count > 0) buffer_.append(chunk.data(), static_cast<std::size_t>(count));
    ended_ = count == 0;
  }
  return buffer_.size() - position_ >= bytes;
}

void LineReader::detect_encoding() {
  encoding_ = Encoding::utf8;
  if (!fill(2)) return;
  // Without a mark, UTF-16 shows in the zero byte of its first character.
  const bool marked_little = buffer_.starts_with("\xFF\xFE");
  const bool marked_big = buffer_.starts_with("\xFE\xFF");
  if (marked_little || (buffer_[0] != 0 && buffer_[1] == 0)) encoding_ = Encoding::utf16_little;
  if (marked_big || (buffer_[0] == 0 && buffer_[1] != 0)) encoding_ = Encoding::utf16_big;
}

std::optional<char16_t> LineReader::next_unit() {
  const auto take = [&] { return static_cast<unsigned char>(buffer_[position_++]); };
  const std::size_t width = encoding_ == Encoding::utf8 ? 1 : 2;
  if (buffer_.size() - position_ < width && !fill(width)) {
    if (std::exchange(position_, buffer_.size()) == buffer_.size()) return {};
    throw Error(name_ + " ends in the middle of a UTF-16 character");
  }
  const unsigned first = take();
  if (width == 1) return static_cast<char16_t>(first);
  const unsigned second = take();
  return static_cast<char16_t>(encoding_ == Encoding::utf16_little ? second << 8 | first
                                                                   : first << 8 | second);
}

std::optional<std::string> LineReader::next() {
  if (encoding_ == Encoding::undetected) detect_encoding();
  std::string line;
  std::u16string wide;
  for (;;) {
    const auto unit = next_unit();
    if (!unit && line.empty() && wide.empty()) return {};
    if (!unit) break;
    if (std::exchange(after_carriage_return_, *unit == '\r') && *unit == '\n') continue;
    if (*unit == '\r' || *unit == '\n') {
      if (!std::exchange(skipping_line_, false)) break;
    } else if (!skipping_line_) {
      if (encoding_ == Encoding::utf8) {
        line += static_cast<char>(*unit);
      } else {
        wide += *unit;
      }
      skipping_line_ = line.size() + wide.size() > kMaxLineBytes;
      if (skipping_line_) {
        throw LineTooLong("a line of " + name_ + " is beyond the limit of " +
                          std::to_string(kMaxLineBytes >> 20) + " MiB");
      }
    }
  }
  if (!wide.empty()) line = boost::locale::conv::utf_to_utf<char>(wide);
  // On any line, because files that were joined keep their marks.
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  while (line.starts_with(kMark)) line.erase(0, kMark.size());
  return line;
}

}  // namespace metallic::io
