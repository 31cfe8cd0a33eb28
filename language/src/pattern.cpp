#include "metallic/language/pattern.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lexer.hpp"
#include "metallic/language/limits.hpp"
#include "metallic/text.hpp"

// Glushkov's construction, done while parsing.
namespace metallic::language {
namespace {

class PatternParser {
 public:
  PatternParser(std::string_view text, std::size_t origin, const std::vector<std::string>& parameters)
      : text_(text), origin_(origin), parameters_(parameters) {}

  Pattern parse() {
    if (text_.size() > kMaxPatternBytes)
      fail(fmt::format("the pattern is past the limit of {} bytes", kMaxPatternBytes));
    if (peek() == '\0') fail("the pattern is empty");
    const Fragment whole = alternatives(0);
    if (at_ < text_.size()) fail("this ')' closes nothing");
    pattern_.text = text_;
    pattern_.first = whole.first;
    for (const std::size_t position : whole.last) pattern_.positions[position].last = true;
    return std::move(pattern_);
  }

 private:
  using Positions = std::vector<std::size_t>;

  struct Fragment {
    bool optional = true;
    Positions first{};
    Positions last{};
  };

  [[noreturn]] void fail(const std::string& message) const { throw SyntaxFault(origin_ + at_, message); }

  char peek() {
    while (at_ < text_.size() && (text_[at_] == ' ' || text_[at_] == '\t')) ++at_;
    return at_ < text_.size() ? text_[at_] : '\0';
  }

  bool take(char wanted) {
    const bool there = peek() == wanted;
    if (there) ++at_;
    return there;
  }

  static void add(Positions& to, const Positions& more) {
    to.insert(to.end(), more.begin(), more.end());
    std::sort(to.begin(), to.end());
    to.erase(std::unique(to.begin(), to.end()), to.end());
  }

  void link(const Positions& from, const Positions& to) {
    for (const std::size_t position : from) add(pattern_.positions[position].follow, to);
  }

  Fragment alternatives(int depth) {
    if (depth > kMaxNesting) fail(fmt::format("the pattern is nested past the limit of {}", kMaxNesting));
    Fragment all = sequence(depth);
    while (take('|')) {
      const Fragment next = sequence(depth);
      all.optional = all.optional || next.optional;
      add(all.first, next.first);
      add(all.last, next.last);
    }
    return all;
  }

  Fragment sequence(int depth) {
    Fragment all;
    while (peek() != '|' && peek() != ')' && at_ < text_.size()) {
      const Fragment next = repeated(depth);
      link(all.last, next.first);
      if (all.optional) add(all.first, next.first);
      if (!next.optional) all.last.clear();
      add(all.last, next.last);
      all.optional = all.optional && next.optional;
    }
    return all;
  }

  Fragment repeated(int depth) {
    Fragment fragment = single(depth);
    bool loops = false;
    for (char sign = peek(); sign == '*' || sign == '+' || sign == '?'; sign = peek()) {
      ++at_;
      loops = loops || sign != '?';
      fragment.optional = fragment.optional || sign != '+';
    }
    if (loops) link(fragment.last, fragment.first);
    return fragment;
  }

  Fragment single(int depth) {
    if (take('(')) {
      Fragment inner = alternatives(depth + 1);
      if (!take(')')) fail("expected ')' in the pattern");
      return inner;
    }
    pattern_.positions.push_back({digit_class()});
    const std::size_t position = pattern_.positions.size() - 1;
    return {false, {position}, {position}};
  }

  DigitClass digit_class() {
    if (take('.')) return {.complemented = true};
    if (!take('[')) {
      const DigitName only = digit();
      return {{{only, only}}};
    }
    DigitClass digits{.complemented = take('^')};
    do {
      const DigitName low = digit();
      digits.ranges.push_back({low, take('-') ? digit() : low});
      take(',');
    } while (!take(']'));
    return digits;
  }

  /// Also `{i + 1}` and `{d - 3}`.
  DigitName digit() {
    if (!take('{')) return plain_digit();
    DigitName name = plain_digit();
    for (char sign = peek(); sign == '+' || sign == '-'; sign = peek()) {
      take(sign);
      const DigitName added = plain_digit();
      if (added.from_q || added.parameter) fail("only a number may be added to a digit of a pattern");
      name.offset += sign == '+' ? added.offset : -added.offset;
    }
    if (!take('}')) fail("expected '}' in the pattern");
    return name;
  }

  DigitName plain_digit() {
    peek();
    const std::string_view rest = text_.substr(at_);
    const std::string_view name(rest.begin(), std::find_if_not(rest.begin(), rest.end(), is_in_name));
    if (const auto found = std::find(parameters_.begin(), parameters_.end(), name);
        found != parameters_.end()) {
      at_ += name.size();
      return {false, 0, static_cast<std::size_t>(found - parameters_.begin())};
    }
    if (take('d')) return {true, -1};
    if (take('c')) return {true, -2};
    if (take('e')) return {true, -3};
    const std::size_t end = std::min(text_.find_first_not_of("0123456789", at_), text_.size());
    if (end == at_) {
      fail("expected a digit, c, d or e in the pattern, found " +
           (at_ < text_.size() ? quote(text_.substr(at_, 1)) : "its end"));
    }
    if (text_[at_] == '0' && end > at_ + 1) fail("write a space between two digits of a pattern");
    const Number value = literal_of(text_.substr(at_, end - at_), origin_ + at_);
    if (value > kMaxPatternDigit) fail(fmt::format("this digit is past the limit of {}", kMaxPatternDigit));
    at_ = end;
    return {false, value.convert_to<std::int64_t>()};
  }

  std::string_view text_;
  std::size_t origin_;
  const std::vector<std::string>& parameters_;
  std::size_t at_ = 0;
  Pattern pattern_;
};

}  // namespace

Pattern parse_pattern(std::string_view text, std::size_t origin, const std::vector<std::string>& parameters) {
  return PatternParser(text, origin, parameters).parse();
}

}  // namespace metallic::language
