#include "pictures/excerpt.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "metallic/error.hpp"
#include "metallic/reports/draw.hpp"

namespace metallic::reports {
namespace {

/// The paths of the marks that pass through a node.
using MarkPaths = std::vector<const Path*>;

/// Whether the marks all go on by one son, and none ends there.
bool is_plain_stretch(const MarkPaths& paths, std::size_t level) {
  return !paths.empty() && std::all_of(paths.begin(), paths.end(), [&](const Path* path) {
    return path->size() > level + 1 && (*path)[level] == (*paths.front())[level];
  });
}

/// A short one is drawn in full.
bool is_long_stretch(const MarkPaths& paths, std::size_t level) {
  return is_plain_stretch(paths, level) && is_plain_stretch(paths, level + 1) &&
         is_plain_stretch(paths, level + 2);
}

class Cutter {
 public:
  explicit Cutter(const Excerpt& excerpt) : excerpt_(&excerpt) {}

  Twig twig(const Code& node, std::size_t level, const MarkPaths& paths) {
    if (++nodes_ > kMostNodesDrawn)
      throw Error(
          fmt::format("the picture would have more than {} nodes: ask for fewer levels", kMostNodesDrawn));
    Twig result{node, level, !paths.empty()};
    const bool above_mark =
        std::any_of(paths.begin(), paths.end(), [&](const Path* path) { return path->size() > level; });
    if (level >= excerpt_->levels && is_long_stretch(paths, level)) {
      result.below.push_back(end_of_stretch(node, level, paths));
    } else if (level < excerpt_->levels || above_mark || node == excerpt_->opened) {
      add_sons(result, node, paths);
    }
    return result;
  }

 private:
  Twig end_of_stretch(Code node, std::size_t level, const MarkPaths& paths) {
    for (; is_plain_stretch(paths, level); ++level) node = son(excerpt_->tree, node, (*paths.front())[level]);
    return twig(node, level, paths);
  }

  void add_sons(Twig& father, const Code& node, const MarkPaths& paths) {
    const std::int64_t count = son_count(excerpt_->tree, node);
    const std::int64_t at_each_end =
        count <= excerpt_->sons ? count : std::max<std::int64_t>(1, (excerpt_->sons - 1) / 2);
    std::set<std::int64_t> ranks;
    for (std::int64_t i = 0; i < at_each_end; ++i) ranks.insert({1 + i, count - i});
    const Placement placement = excerpt_->tree.placement;
    ranks.insert(status(excerpt_->tree, node) == Status::black ? placement.under_black
                                                               : placement.under_white);
    for (const Path* path : paths) {
      if (path->size() > father.level) ranks.insert((*path)[father.level]);
    }
    const auto add = [&](std::int64_t rank) {
      MarkPaths onward = paths;
      std::erase_if(onward, [&](const Path* path) {
        return path->size() <= father.level || (*path)[father.level] != rank;
      });
      father.below.push_back(twig(son(excerpt_->tree, node, rank), father.level + 1, onward));
    };
    std::int64_t last = 0;
    for (const std::int64_t rank : ranks) {
      if (rank == last + 2) add(last + 1);
      if (rank > last + 2) father.below.push_back({.level = father.level + 1});
      add(last = rank);
    }
  }

  const Excerpt* excerpt_;
  std::size_t nodes_ = 0;
};

}  // namespace

Twig cut(System system, const Excerpt& excerpt) {
  std::vector<Path> paths;
  for (const Code& mark : excerpt.marks) {
    if (mark.size() > kMostDigitsDrawn)
      throw Error(fmt::format("a node of more than {} digits is not drawn", kMostDigitsDrawn));
    paths.push_back(path(excerpt.tree, mark));
  }
  MarkPaths all;
  for (const Path& one : paths) all.push_back(&one);
  return Cutter(excerpt).twig(Code(system, {1}), 0, all);
}

}  // namespace metallic::reports
