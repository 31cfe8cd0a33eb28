#include "metallic/io/line_reader.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <boost/locale/encoding_utf.hpp>
#include <cerrno>
#include <utility>

#include "system_error.hpp"

namespace metallic::io {
namespace {

bool is_high_surrogate(char16_t unit) { return (unit & 0xFC00) == 0xD800; }
bool is_low_surrogate(char16_t unit) { return (unit & 0xFC00) == 0xDC00; }

void replace_lone_surrogates(std::u16string& units) {
  for (std::size_t i = 0; i < units.size(); ++i) {
    if (is_high_surrogate(units[i]) && is_low_surrogate(units[i + 1])) {
      ++i;
    } else if (is_high_surrogate(units[i]) || is_low_surrogate(units[i])) {
      units[i] = u'\uFFFD';
    }
  }
}

/// On any line, because files that were joined keep their marks.
void drop_byte_order_marks(std::string& line) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  std::string_view rest = line;
  while (rest.starts_with(kMark)) rest.remove_prefix(kMark.size());
  line.erase(0, line.size() - rest.size());
}

}  // namespace

LineReader::LineReader(int descriptor, std::string name, std::function<void()> before_waiting)
    : descriptor_(descriptor), name_(std::move(name)), before_waiting_(std::move(before_waiting)) {}

void LineReader::read_more() {
  if (before_waiting_) before_waiting_();
  std::array<char, 1 << 16> chunk;
  const ssize_t count = ::read(descriptor_, chunk.data(), chunk.size());
  if (count < 0 && errno != EINTR) throw_system_error("cannot read " + name_);
  if (count > 0) raw_.append(chunk.data(), static_cast<std::size_t>(count));
  ended_ = count == 0;
}

void LineReader::detect_encoding() {
  while (raw_.size() < 2 && !ended_) read_more();
  encoding_ = Encoding::utf8;
  if (raw_.size() < 2) return;
  // Without a mark, UTF-16 shows in the zero byte of its first character.
  if (raw_.starts_with("\xFF\xFE") || (raw_[0] != 0 && raw_[1] == 0)) encoding_ = Encoding::utf16_little;
  if (raw_.starts_with("\xFE\xFF") || (raw_[0] == 0 && raw_[1] != 0)) encoding_ = Encoding::utf16_big;
}

/// Leaves an unfinished character in `raw_`.
std::string LineReader::take_utf16() {
  const auto byte = [&](std::size_t place) { return static_cast<unsigned char>(raw_[place]); };
  const std::size_t high = encoding_ == Encoding::utf16_little ? 1 : 0;
  std::u16string units(raw_.size() / 2, 0);
  for (std::size_t i = 0; i < units.size(); ++i)
    units[i] = static_cast<char16_t>(byte(2 * i + high) << 8 | byte(2 * i + 1 - high));
  if (!units.empty() && is_high_surrogate(units.back())) units.pop_back();
  raw_.erase(0, 2 * units.size());
  replace_lone_surrogates(units);
  return boost::locale::conv::utf_to_utf<char>(units);
}

/// False at the end of the input.
bool LineReader::refill() {
  text_.clear();
  position_ = 0;
  while (text_.empty() && !ended_) {
    read_more();
    if (encoding_ == Encoding::undetected) detect_encoding();
    text_ = encoding_ == Encoding::utf8 ? std::exchange(raw_, {}) : take_utf16();
  }
  if (text_.empty() && !raw_.empty()) throw Error(name_ + " ends in the middle of a UTF-16 character");
  return !text_.empty();
}

std::optional<std::string> LineReader::next() {
  std::string line;
  for (;;) {
    if (position_ == text_.size() && !refill()) {
      if (line.empty()) return {};
      break;
    }
    if (std::exchange(after_carriage_return_, false) && text_[position_] == '\n') ++position_;
    const std::string_view rest = std::string_view(text_).substr(position_);
    const auto is_line_end = [](char c) { return c == '\n' || c == '\r'; };
    const std::string_view part(rest.begin(), std::find_if(rest.begin(), rest.end(), is_line_end));
    position_ += part.size();
    if (line.size() + part.size() > kMaxLineBytes) {
      skipping_line_ = true;
      throw LineTooLong("a line of " + name_ + " is beyond the limit of " +
                        std::to_string(kMaxLineBytes >> 20) + " MiB");
    }
    if (!skipping_line_) line += part;
    if (position_ == text_.size()) continue;
    after_carriage_return_ = text_[position_++] == '\r';
    if (!std::exchange(skipping_line_, false)) break;
  }
  drop_byte_order_marks(line);
  return line;
}

}  // namespace metallic::io
