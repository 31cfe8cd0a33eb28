#include "metallic/oracles/descent.hpp"

#include <stdexcept>

#include "per_p_cache.hpp"

namespace metallic::oracles {
namespace {

/// A count for a black node and for a white one.
struct ByColour {
  Number black;
  Number white;

  const Number& of(Colour colour) const { return colour == Colour::black ? black : white; }
};

/// The descendants of a node at some depth below it, and at all depths up to that one.
struct Generation {
  ByColour exactly;
  ByColour through;
};

struct Generations {
  std::vector<Generation> at_depth{{{1, 1}, {1, 1}}};
};

const std::vector<Generation>& generations(std::int64_t p, std::int64_t depth) {
  if (depth < 0) throw std::logic_error("levels start at 0");
  auto& all = cached<Generations>(p).at_depth;
  while (std::ssize(all) <= depth) {
    const Generation& last = all.back();
    const auto through_sons = [&](Colour node) {
      return last.exactly.black + (son_count(p, node) - 1) * last.exactly.white;
    };
    const ByColour next{through_sons(Colour::black), through_sons(Colour::white)};
    all.push_back({next, {last.through.black + next.black, last.through.white + next.white}});
  }
  return all;
}

const Generation& generation(std::int64_t p, std::int64_t depth) {
  return generations(p, depth)[static_cast<std::size_t>(depth)];
}

}  // namespace

Descent::Descent(std::int64_t p, Colour root, Placement placement)
    : p_(p), root_(root), placement_(placement) {
  if (!placement.fits(p)) throw std::logic_error("no such placement of the black son");
}

Number Descent::level_size(std::int64_t level) const { return generation(p_, level).exactly.of(root_); }

Number Descent::size_through(std::int64_t level) const {
  return level == -1 ? Number(0) : generation(p_, level).through.of(root_);
}

std::int64_t Descent::level(const Number& node) const {
  if (node < 1) throw std::logic_error("nodes are numbered from 1");
  std::int64_t level = 0;
  while (generation(p_, level).through.of(root_) < node) ++level;
  return level;
}

Path Descent::path_to(const Number& node) const {
  const std::int64_t depth = level(node);
  Number to_the_left = node - size_through(depth - 1) - 1;
  const auto& all = generations(p_, depth);
  Path path;
  Colour colour = root_;
  Number white_brothers;
  for (auto below = static_cast<std::size_t>(depth); below-- > 0;) {
    const ByColour& under_son = all[below].exactly;
    std::int64_t rank = placement_.under(colour);
    const Number before_black = under_son.white * (rank - 1);
    if (to_the_left < before_black) {
      divide_qr(to_the_left, under_son.white, white_brothers, to_the_left);
      rank = 1 + white_brothers.convert_to<std::int64_t>();
    } else if (to_the_left -= before_black; to_the_left >= under_son.black) {
      to_the_left -= under_son.black;
      divide_qr(to_the_left, under_son.white, white_brothers, to_the_left);
      rank += 1 + white_brothers.convert_to<std::int64_t>();
    }
    path.push_back(rank);
    colour = placement_.son_colour(colour, rank);
  }
  return path;
}

Number Descent::node_at(const Path& path) const {
  Number node = size_through(std::ssize(path) - 1) + 1;
  const auto& all = generations(p_, std::ssize(path));
  Colour colour = root_;
  std::size_t below = path.size();
  for (const std::int64_t rank : path) {
    if (rank < 1 || rank > son_count(p_, colour)) throw std::logic_error("no such son");
    const ByColour& under_son = all[--below].exactly;
    const bool black_brother = rank > placement_.under(colour);
    if (black_brother) node += under_son.black;
    node += under_son.white * (rank - (black_brother ? 2 : 1));
    colour = placement_.son_colour(colour, rank);
  }
  return node;
}

Colour Descent::colour_at(const Path& path) const {
  Colour colour = root_;
  for (const std::int64_t rank : path) colour = placement_.son_colour(colour, rank);
  return colour;
}

Number Descent::father(const Number& node) const {
  Path path = path_to(node);
  if (path.empty()) return 0;
  path.pop_back();
  return node_at(path);
}

Number Descent::son(const Number& node, std::int64_t rank) const {
  Path path = path_to(node);
  path.push_back(rank);
  return node_at(path);
}

}  // namespace metallic::oracles
