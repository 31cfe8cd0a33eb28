#include "reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/crc.hpp>
#include <charconv>

#include "metallic/certify/format.hpp"
#include "metallic/text.hpp"

namespace metallic::certify {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";

/// Takes it off the text. Empty if there is none.
std::string_view first_word(std::string_view& text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(kBlanks)));
  const std::string_view word = text.substr(0, text.find_first_of(kBlanks));
  text.remove_prefix(word.size());
  return word;
}

[[noreturn]] void unreadable(const std::string& cause) { throw Refusal(Outcome::unreadable, cause); }

}  // namespace

std::string last_line(std::string_view body) {
  boost::crc_32_type sum;
  for (std::string_view word = first_word(body); !word.empty(); word = first_word(body)) {
    sum.process_bytes(word.data(), word.size());
    sum.process_byte(' ');
  }
  return fmt::format("end {:08x}\n", sum.checksum());
}

Reader::Reader(std::string_view text) : rest_(text) {
  if (text.size() > kMaxBytes) unreadable(fmt::format("it is past the limit of {} bytes", kMaxBytes));
  if (!take("metallic") || !skip("certificate") || !has_more())
    unreadable(fmt::format("it is no certificate: it does not begin with '{} {}'", kHeading, kVersion));
  if (const std::string_view version = word(); version != std::to_string(kVersion))
    unreadable(
        fmt::format("it has the version {}, and this program reads version {}", quote(version), kVersion));
  const std::string_view body = text.substr(0, text.rfind('\n', text.find_last_not_of(kBlanks)) + 1);
  std::string_view last = text.substr(body.size());
  const std::string wanted = last_line(body);
  const bool is_end = first_word(last) == "end";
  const std::string found = fmt::format("end {}\n", first_word(last));
  if (!is_end || found.size() != wanted.size())
    unreadable("it is cut short: its last line is not 'end' and a checksum");
  intact_ = found == wanted;
}

bool Reader::take(std::string_view word) {
  if (has_more()) unreadable("did not expect " + quote(first_word(line_)));
  std::string_view after = rest_;
  if (first_word(after) != word) return false;
  number_ += static_cast<std::size_t>(std::count(rest_.data(), after.data(), '\n')) + (number_ == 0 ? 1 : 0);
  line_ = after.substr(0, after.find('\n'));
  rest_ = after.substr(line_.size());
  return true;
}

void Reader::expect(std::string_view word) {
  if (!take(word)) unreadable("expected " + quote(word) + " on the next line");
}

void Reader::refuse_line() {
  std::string_view after = rest_;
  const std::string_view found = first_word(after);
  take(found);
  unreadable("did not expect a line that begins with " + quote(found));
}

bool Reader::has_more() const { return line_.find_first_not_of(kBlanks) != std::string_view::npos; }

std::string_view Reader::word() {
  if (!has_more()) unreadable("the line ends too soon");
  return first_word(line_);
}

bool Reader::skip(std::string_view word) {
  std::string_view after = line_;
  if (first_word(after) != word) return false;
  line_ = after;
  return true;
}

std::int64_t Reader::integer_in(std::string_view word, std::int64_t low, std::int64_t high) {
  std::int64_t value = 0;
  const std::from_chars_result read = std::from_chars(word.data(), word.data() + word.size(), value);
  if (read.ec != std::errc() || read.ptr != word.data() + word.size() || value < low || value > high)
    unreadable(fmt::format("expected a number in {}..{}, found {}", low, high, quote(word)));
  return value;
}

std::size_t Reader::index_of(std::int64_t number, std::size_t count) {
  require(number >= 1 && static_cast<std::size_t>(number) <= count,
          "it refers to something that no earlier line gives");
  return static_cast<std::size_t>(number - 1);
}

std::string Reader::text() {
  std::string all;
  expect("|");
  do {
    all += std::string(line_.substr(line_.empty() ? 0 : 1)) + "\n";
    line_ = {};
  } while (take("|"));
  all.pop_back();
  return all;
}

}  // namespace metallic::certify
