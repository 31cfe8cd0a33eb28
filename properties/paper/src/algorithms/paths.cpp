#include <algorithm>
#include <map>
#include <sstream>

#include "algorithms/judges.hpp"
#include "metallic/claims/text.hpp"
#include "metallic/meaning/contract.hpp"
#include "trees/tree_view.hpp"

namespace metallic::claims {
namespace {

using language::Algorithm;
using meaning::Execution;

/// A signature and a status, as `w` and `b` of the texts pack them.
struct Entry {
  std::int64_t signature;
  bool black;
};
using Entries = std::vector<Entry>;

Entry entry_of(std::int64_t packed) { return {(packed - 1) / 2, packed % 2 == 0}; }

/// The lists count from 1.
Entries entries_of(const Digits& table) {
  Entries entries;
  for (std::size_t i = 1; i < table.size(); ++i) entries.push_back(entry_of(table[i]));
  return entries;
}

std::string spell_entries(const Entries& entries) {
  std::string text;
  for (const Entry& entry : entries)
    text += fmt::format("{}{}{}", text.empty() ? "" : " ", entry.signature, entry.black ? 'b' : 'w');
  return text.empty() ? "empty" : text;
}

/// Shows the lists as entries, and only the steps that change them.
std::vector<results::TraceStep> unpacked(const std::vector<results::TraceStep>& trace) {
  std::vector<results::TraceStep> shown;
  for (const results::TraceStep& step : trace) {
    results::Inputs state;
    for (const auto& local : step.state) {
      if (local.first == "first") state.push_back(local);
      if (local.first != "minus" && local.first != "plus") continue;
      Digits table;
      std::istringstream cells(local.second);
      for (std::string cell; std::getline(cells, cell, '.');) table.insert(table.begin(), std::stoll(cell));
      state.emplace_back(local.first, spell_entries(entries_of(table)));
    }
    if (shown.empty() || shown.back().state != state) shown.push_back({step.action, state});
  }
  return shown;
}

/// How closely a list must match the path, which is without the root.
enum class Match {
  exact,
  /// Either list may have it.
  either_list,
  /// Either list may have just the signatures of the node's ancestors.
  ancestors_signatures
};

/// The list may have the root at its head.
bool is_path(Entries list, const Entries& path, Match match) {
  const bool is_kind = match == Match::ancestors_signatures;
  const auto same = [&](const Entry& a, const Entry& b) {
    return a.signature == b.signature && (is_kind || a.black == b.black);
  };
  const auto fits = [&] {
    if (!is_kind) return std::equal(list.begin(), list.end(), path.begin(), path.end(), same);
    return path.empty() ||
           (list.size() + 1 >= path.size() && std::equal(path.begin(), path.end() - 1, list.begin(), same));
  };
  if (fits()) return true;
  if (list.empty() || list.front().signature != 1) return false;
  list.erase(list.begin());
  return fits();
}

/// What is asked of the results for one case, and how to say it.
struct Demand {
  std::function<bool(const meaning::Values&)> is_met;
  std::function<std::string(const meaning::Values&)> spell;
  Discrepancy discrepancy;
};

using Judge = std::function<Demand(const Case&)>;

Discrepancy path_discrepancy(const TreeView& tree, const TreeNode& node, const std::string& actual) {
  std::string nodes;
  for (const TreeNode& step : tree.line_to(node))
    nodes += fmt::format("{}`{}` ({})", nodes.empty() ? "" : ", ", step.spelt(), step.type());
  return {.actual = actual,
          .working = {"From the root, the path runs through " + nodes + "."},
          .tree = tree.figure(node, node)};
}

/// Algorithm 8. A tile 0 at the head of the list is ignored.
Demand list_of_nodes(const Case& in) {
  const TreeView tree(in.p, Colour::white);
  const TreeNode node = tree.given(in);
  std::string actual;
  for (const TreeNode& ancestor : tree.line_to(node))
    actual += (actual.empty() ? "" : " ") + ancestor.spelt();
  const auto spell = [p = in.p](const meaning::Values& results) {
    const std::string list = meaning::spell({"", language::Local::Type::list}, p, results[0]);
    return list.starts_with("0 ") ? list.substr(2) : list;
  };
  return {[=](const meaning::Values& results) { return spell(results) == actual; }, spell,
          path_discrepancy(tree, node, actual)};
}

/// Algorithms 9 and 10.
Judge list_of_entries(Colour root, Match match) {
  return [=](const Case& in) {
    const TreeView tree(in.p, root);
    const TreeNode node = tree.given(in);
    Entries path;
    for (const TreeNode& below : tree.line_to(node)) {
      if (!below.is_root()) path.push_back({below.signature(), below.colour == Colour::black});
    }
    return Demand{[=](const meaning::Values& lists) {
                    return is_path(entries_of(lists[0].table), path, match) ||
                           (match != Match::exact && is_path(entries_of(lists[1].table), path, match));
                  },
                  [](const meaning::Values& lists) { return spell_entries(entries_of(lists[0].table)); },
                  path_discrepancy(tree, node, spell_entries(path))};
  };
}

/// The rightmost branch down to the strip, and then the entries, each of which names a son by its signature.
Demand ranks_through_strip(const Case& in) {
  const oracles::Path to_strip(static_cast<std::size_t>(in.integer("strip")), in.p - 2);
  const TreeNode node = TreeView(in.p, Colour::black).given(in);
  oracles::Path actual = to_strip;
  actual.insert(actual.end(), node.path.begin(), node.path.end());
  const auto spell = [=, p = in.p](const meaning::Values& lists) {
    oracles::Path ranks = to_strip;
    Entry father{1, true};
    for (const Entry& entry : entries_of(lists[0].table)) {
      const std::int64_t first = ranks.size() == to_strip.size()         ? 2
                                 : father.black && father.signature != 0 ? 1
                                                                         : 0;
      ranks.push_back(!entry.black && entry.signature == 0
                          ? son_count(p, father.black ? Colour::black : Colour::white)
                          : entry.signature - first + 1);
      father = entry;
    }
    return cases::spell_path(ranks);
  };
  return {[=](const meaning::Values& lists) { return spell(lists) == cases::spell_path(actual); },
          spell,
          {.actual = cases::spell_path(actual)}};
}

/// By the longest of these that starts the id.
std::optional<Judge> judge_of(const std::string& id) {
  static const std::map<std::string, Judge> judges{
      {"algorithm-8", list_of_nodes},
      {"algorithm-9", list_of_entries(Colour::white, Match::either_list)},
      {"algorithm-9/kind-reading", list_of_entries(Colour::white, Match::ancestors_signatures)},
      {"algorithm-9/repaired", list_of_entries(Colour::white, Match::exact)},
      {"theorem-6/path", list_of_entries(Colour::white, Match::either_list)},
      {"algorithm-10", list_of_entries(Colour::black, Match::exact)},
      {"algorithm-10/kind-reading", list_of_entries(Colour::black, Match::ancestors_signatures)},
      {"theorem-8/path", list_of_entries(Colour::black, Match::exact)},
      {"remark-strip-path", ranks_through_strip}};
  for (auto judge = judges.rbegin(); judge != judges.rend(); ++judge) {
    if (id.starts_with(judge->first)) return judge->second;
  }
  return std::nullopt;
}

}  // namespace

void judge_paths(Claim& claim) {
  const language::Declaration& declared = declaration_of(claim);
  const std::optional<Judge> judge = declared.algorithm ? judge_of(claim.id) : std::nullopt;
  if (!judge) return;
  if (claim.id.starts_with("remark-strip-path"))
    claim.domain.insert(claim.domain.begin(), cases::index("strip"));
  leave_to_tests(claim,
                 "No part of it is proved from the text. Each entry of the list stands for the code cut at "
                 "another place, and no automaton reads a code beside all its cuts.");
  claim.check = [&declared, judge = *judge](const Case& in) {
    const Algorithm& algorithm = *declared.algorithm;
    if (meaning::admits(algorithm, in.p, arguments_of(algorithm, in)).met != true) return not_applicable();
    Demand demand = judge(in);
    const auto passes = [&](const std::shared_ptr<const Algorithm>& text) {
      const Execution execution = settled_run(*text, in, false, false);
      return execution.ending == Execution::Ending::stopped && demand.is_met(execution.results);
    };
    if (passes(declared.algorithm) ||
        std::any_of(declared.alternatives.begin(), declared.alternatives.end(), passes))
      return holds();
    const Execution execution = settled_run(algorithm, in, true, false);
    demand.discrepancy.claimed =
        execution.ending == Execution::Ending::stopped ? demand.spell(execution.results) : execution.message;
    demand.discrepancy.trace = algorithm.results == 1 ? execution.trace : unpacked(execution.trace);
    return fails(std::move(demand.discrepancy));
  };
}

}  // namespace metallic::claims
