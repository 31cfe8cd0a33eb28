#include "parsers/trials.hpp"

#include <algorithm>
#include <stdexcept>

#include "parts.hpp"

namespace metallic::parsers {

void require(bool holds, const std::string& promise) {
  if (!holds) throw std::logic_error("broken promise: " + promise);
}

void require_one_line(const std::string& text) {
  const auto is_control = [](unsigned char c) { return c < ' ' || c == 0x7F; };
  require(!text.empty() && std::none_of(text.begin(), text.end(), is_control), "one clean line: " + text);
}

const std::map<std::string, Trial>& trials() {
  static const std::map<std::string, Trial> all{
      {"value", try_value},   {"request", try_request}, {"p-list", try_p_list},
      {"corpus", try_corpus}, {"formula", try_formula}, {"decision", try_decision},
      {"result", try_result}, {"lines", try_lines},     {"file", try_file}};
  return all;
}

}  // namespace metallic::parsers
