#include "columns.hpp"

#include <algorithm>

namespace metallic::conditions {
namespace {

/// Places may go this far below 0, though no table may be used there.
constexpr std::size_t kPlacesBelowZero = 8;

template <class Edge>
std::vector<std::vector<const Edge*>> edges_by_state(const std::vector<Edge>& edges, std::size_t states) {
  std::vector<std::vector<const Edge*>> leaving(states);
  for (const Edge& edge : edges) {
    leaving.resize(std::max({leaving.size(), edge.from + 1, edge.to + 1}));
    leaving[edge.from].push_back(&edge);
  }
  return leaving;
}

}  // namespace

void Effort::spend(std::size_t work) {
  constexpr std::size_t kMostWork = 1'500'000;
  spent_ += work;
  if (spent_ > kMostWork)
    throw Obstacle{"it has too many ways to run; split it into algorithms that call each other"};
}

void Acceptor::add(const Acceptor& other) {
  // No edge leads back to a start, so the starts can be one.
  const auto moved = [&](std::size_t state) { return state == 0 ? 0 : state + states - 1; };
  for (const Edge& edge : other.edges) edges.insert({moved(edge.from), moved(edge.to), edge.tests});
  for (const std::size_t state : other.accepting) accepting.insert(moved(state));
  states += other.states - 1;
}

Columns::Columns(const std::map<std::size_t, Source>& sources) : accepting_(kPlacesBelowZero + 2) {
  std::map<std::size_t, Linear> cells;
  for (const auto& source : sources) cells[source.first] = source.second.digit();
  for (std::size_t state = 0; state < kPlacesBelowZero; ++state)
    edges_.push_back({state, state + 1, {}, {}, {{kOrigin, -1}}});
  edges_.push_back({kPlacesBelowZero, kPlacesBelowZero + 1, {}, cells, {{kOrigin, 0}}});
  edges_.push_back({kPlacesBelowZero + 1, kPlacesBelowZero + 1, {}, cells, {{kOrigin, 1}}});
  accepting_.back() = true;
}

/// State 2s is s below the mark, and 2s+1 above it.
Columns Columns::with_mark(std::size_t mark) const {
  Columns marked;
  for (const bool accepts : accepting_) marked.accepting_.insert(marked.accepting_.end(), {false, accepts});
  for (const Edge& edge : edges_) {
    for (const int side : {-1, 0, 1}) {
      Edge& copy = marked.edges_.emplace_back(edge);
      copy.from = 2 * edge.from + (side > 0 ? 1 : 0);
      copy.to = 2 * edge.to + (side >= 0 ? 1 : 0);
      copy.sides[mark] = side;
    }
  }
  return marked;
}

std::optional<Columns::Edge> Columns::after(const Edge& edge, const Task& task) {
  const auto now = [&](const Unknown& unknown) -> Linear {
    if (unknown.kind == Unknown::Kind::side) return edge.sides.at(unknown.id);
    if (unknown.kind != Unknown::Kind::cell) return unknown;
    const auto cell = edge.cells.find(unknown.id);
    return cell == edge.cells.end() ? Linear() : cell->second;
  };
  Tests added;
  for (const auto& test : task.tests) {
    if (!add_test(added, test.first.substituted(now), test.second)) return std::nullopt;
  }
  Edge next = edge;
  for (const auto& test : added) {
    if (!add_test(next.tests, test.first, test.second)) return std::nullopt;
  }
  if (next.tests != edge.tests && !is_feasible(next.tests)) return std::nullopt;
  for (const auto& write : task.writes) next.cells[write.first] = write.second.substituted(now);
  return next;
}

Columns Columns::then(const Stage& stage, Effort& effort) const {
  if (is_empty()) return *this;
  for (const Stage::Edge& edge : stage.edges) {
    for (const auto& test : edge.task.tests) {
      const Unknown& unknown = test.first.factors.begin()->first;
      if (unknown.kind == Unknown::Kind::side && !has_mark(unknown.id))
        return with_mark(unknown.id).then(stage, effort);
    }
  }
  const auto own = edges_by_state(edges_, accepting_.size());
  const auto added = edges_by_state(stage.edges, stage.start + 1);
  using Pair = std::pair<std::size_t, std::size_t>;
  std::vector<Pair> pairs{{0, stage.start}};
  std::map<Pair, std::size_t> numbers{{pairs.front(), 0}};
  Columns product;
  for (std::size_t state = 0; state < pairs.size(); ++state) {
    const Pair pair = pairs[state];
    product.accepting_.push_back(accepting_[pair.first] && pair.second == stage.finish);
    for (const Edge* edge : own[pair.first]) {
      for (const Stage::Edge* more : added[pair.second]) {
        effort.spend();
        std::optional<Edge> next = after(*edge, more->task);
        if (!next) continue;
        const auto target = numbers.try_emplace({edge->to, more->to}, pairs.size());
        if (target.second) pairs.push_back(target.first->first);
        next->from = state;
        next->to = target.first->second;
        product.edges_.push_back(std::move(*next));
      }
    }
  }
  product.trim();
  return product;
}

/// Drops the states from which nothing is accepted.
void Columns::trim() {
  std::vector<std::vector<std::size_t>> before(accepting_.size());
  for (const Edge& edge : edges_) before[edge.to].push_back(edge.from);
  std::vector<bool> useful(accepting_.size());
  std::vector<std::size_t> open;
  for (std::size_t state = 0; state < useful.size(); ++state) {
    if (accepting_[state]) open.push_back(state);
  }
  while (!open.empty()) {
    const std::size_t state = open.back();
    open.pop_back();
    if (!useful[state]) open.insert(open.end(), before[state].begin(), before[state].end());
    useful[state] = true;
  }
  std::erase_if(edges_, [&](const Edge& edge) { return !useful[edge.to]; });
}

Acceptor Columns::acceptor() const {
  Acceptor result;
  std::map<std::size_t, std::size_t> numbers;
  const auto number = [&](std::size_t state) {
    return numbers.try_emplace(state, numbers.size() + 1).first->second;
  };
  // Below 0 only q is tested. States were numbered breadth first, so those tests are gathered in order.
  std::map<std::size_t, std::set<Tests>> reached{{0, {{}}}};
  for (const Edge& edge : edges_) {
    const int side = edge.sides.at(kOrigin);
    if (side > 0) result.edges.insert({number(edge.from), number(edge.to), simplified(edge.tests)});
    for (Tests tests : reached[edge.from]) {
      const auto joins = [&](const auto& test) { return add_test(tests, test.first, test.second); };
      if (!std::all_of(edge.tests.begin(), edge.tests.end(), joins) || !is_feasible(tests)) continue;
      if (side < 0) reached[edge.to].insert(tests);
      if (side == 0) result.edges.insert({0, number(edge.to), simplified(tests)});
    }
  }
  for (const auto& state : numbers) {
    if (accepting_[state.first]) result.accepting.insert(state.second);
  }
  result.states = numbers.size() + 1;
  return result;
}

}  // namespace metallic::conditions
