#include "algorithms/two_lists.hpp"

#include <algorithm>

namespace metallic::claims {
namespace {

std::string spell_entries(const Entries& entries) {
  std::string text;
  for (const Entry& entry : entries)
    text += fmt::format("{}{}{}", text.empty() ? "" : " ", entry.signature, entry.black == 1 ? 'b' : 'w');
  return text.empty() ? "empty" : text;
}

/// `path` is without the root. The list may have the root at its head, and a kind match lets it stop at the
/// father.
bool matches_path(Entries list, const Entries& path, Match match) {
  const auto same = [&](const Entry& a, const Entry& b) {
    return a.signature == b.signature && (match != Match::exact || a.black == b.black);
  };
  const auto fits = [&] {
    if (match == Match::exact) return std::equal(list.begin(), list.end(), path.begin(), path.end(), same);
    return path.empty() ||
           (list.size() + 1 >= path.size() && std::equal(path.begin(), path.end() - 1, list.begin(), same));
  };
  if (fits()) return true;
  if (list.empty() || list.front().signature != 1) return false;
  list.erase(list.begin());
  return fits();
}

}  // namespace

void TwoLists::append(const Entry& to_minus, const Entry& to_plus) {
  machine_.count();
  minus.push_back(to_minus);
  plus.push_back(to_plus);
}

void TwoLists::copy(const Entries& from, Entries& to) {
  if (first > size()) return;
  machine_.count(size() - first + 1);
  std::copy(from.begin() + first - 1, from.end(), to.begin() + first - 1);
}

void TwoLists::extend(const PathSon& to_minus, const PathSon& to_plus) {
  if (to_minus.under_plus == to_plus.under_plus) {
    to_minus.under_plus == 1 ? copy_plus_to_minus() : copy_minus_to_plus();
    first = size() + 1;
  }
  append(to_minus.entry, to_plus.entry);
}

void TwoLists::note(std::int64_t digit) const {
  machine_.note([&] {
    return results::TraceStep{
        fmt::format("read the digit {}", digit),
        {{"list-", spell_entries(minus)}, {"list+", spell_entries(plus)}, {"first", std::to_string(first)}}};
  });
}

Outcome judge_path(const TreeView& tree, const TreeNode& node, Match match, const PathAlgorithm& algorithm) {
  const std::vector<TreeNode> line = tree.line_to(node);
  Entries path;
  for (auto below = line.begin() + 1; below != line.end(); ++below)
    path.push_back({below->signature(), below->colour == Colour::black ? 1 : 0});
  const std::string actual = spell_entries(path);
  const auto run = [&](Machine& machine) {
    const Entries list = algorithm(machine, node.code);
    return matches_path(list, path, match) ? actual : spell_entries(list);
  };
  Outcome outcome = judge(tree.p(), actual, run, [&] {
    std::string nodes;
    for (const TreeNode& step : line)
      nodes += fmt::format("{}`{}` ({})", nodes.empty() ? "" : ", ", step.spelt(), step.type());
    return std::vector{"From the root, the path runs through " + nodes + "."};
  });
  if (outcome.failed()) outcome.discrepancy.tree = tree.figure(node, node);
  return outcome;
}

}  // namespace metallic::claims
