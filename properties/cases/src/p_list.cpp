#include "metallic/cases/p_list.hpp"

#include <algorithm>
#include <set>
#include <string>

#include "metallic/error.hpp"
#include "metallic/text.hpp"

namespace metallic::cases {
namespace {

std::int64_t parse_p(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return parse_system(text).p();
}

PRange parse_range(std::string_view text) {
  for (const std::string_view mark : {"..", "-", "\u2013"}) {
    // From 1, because a dash in front is a sign.
    const std::size_t at = text.find(mark, 1);
    if (at == std::string_view::npos) continue;
    const PRange range{parse_p(text.substr(0, at)), parse_p(text.substr(at + mark.size()))};
    if (range.high < range.low) throw Error("the range " + quote(text) + " of p is empty");
    return range;
  }
  const std::int64_t p = parse_p(text);
  return {p, p};
}

}  // namespace

PList PList::standard() { return {parse("5..16").listed, PRange{}}; }

PList PList::parse(std::string_view text) {
  std::set<std::int64_t> values;
  std::int64_t count = 0;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(',', start), text.size());
    const PRange range = parse_range(text.substr(start, end - start));
    count += range.high - range.low + 1;
    if (count > static_cast<std::int64_t>(kMaxListedP)) {
      throw Error("the list of p is beyond the limit of " + std::to_string(kMaxListedP) + " values");
    }
    for (std::int64_t p = range.low; p <= range.high; ++p) values.insert(p);
    start = end + 1;
  }
  return {{values.begin(), values.end()}};
}

bool PList::contains(std::int64_t p) const {
  return sampled.contains(p) || std::binary_search(listed.begin(), listed.end(), p);
}

PList PList::within(PRange range) const {
  PList part{listed, {std::max(sampled.low, range.low), std::min(sampled.high, range.high)}};
  std::erase_if(part.listed, [&](std::int64_t p) { return !range.contains(p); });
  return part;
}

}  // namespace metallic::cases
