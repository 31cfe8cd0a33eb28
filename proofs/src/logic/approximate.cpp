#include "logic/approximate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "automata/sources.hpp"

// Each offset of an entangled variable becomes a variable of its own, which echoes its neighbour as far as
// the memory goes. The true shifts are among the echoes. So "some x and some echoes" is an upper bound for
// "some x". Lower ones are "some x of remembered digits, and its echoes" and "some x and all its echoes".
namespace metallic::proofs {
namespace {

/// The second track repeats the kind of each digit of the first, one place lower.
Primitive echo_primitive(Memory memory) {
  const auto kind_of = [=](const Term& q, const Term& digit) {
    const Term large = choose(digit >= q - memory.high, memory.low + q - digit, memory.low);
    return choose(digit < memory.low, digit, large);
  };
  const Scan scan{.name = "echo",
                  .arguments = 2,
                  .registers = {falling(0, memory.low + memory.high)},
                  .above = [](const Terms& state) { return state[0] == 0; },
                  .step =
                      [=](const Place& at) {
                        return Step{{kind_of(at.q, at.digit[0])}, kind_of(at.q, at.digit[1]) == at.state[0]};
                      }};
  return {fmt::format("echo{},{}", memory.low, memory.high), {1, 0}, [=] { return automaton_of(scan); }};
}

Primitive remembered_digits_primitive(Memory memory) {
  const Scan scan{.name = "remembered", .step = [=](const Place& at) {
                    return Step{{}, at.digit[0] < memory.low || at.digit[0] >= at.q - memory.high};
                  }};
  return {fmt::format("remembered{},{}", memory.low, memory.high), {0}, [=] { return automaton_of(scan); }};
}

Node opposite_of(Node node) {
  node.negated = !node.negated;
  return node;
}

class Approximator {
 public:
  Approximator(Core& core, Memory memory) : core_(core), memory_(memory) {}

  Node bounded(const Node& node, bool upper) {
    if (!core_.entangles(node)) return copied(node);
    upper = upper != node.negated;
    Node result{.shape = node.shape, .variable = node.variable};
    if (node.shape == Shape::equivalence) {
      result.shape = Shape::disjunction;
      result.parts.push_back(both(bounded(node.parts[0], upper), bounded(node.parts[1], upper)));
      result.parts.push_back(
          both(opposite_of(bounded(node.parts[0], !upper)), opposite_of(bounded(node.parts[1], !upper))));
    } else {
      for (const Node& part : node.parts) result.parts.push_back(bounded(part, upper));
    }
    if (node.shape == Shape::exists && core_.entangled.contains(node.variable)) {
      result = quantified(node.variable, std::move(result.parts.front()), upper);
    }
    result.negated = node.negated;
    return result;
  }

 private:
  /// The new variable for each offset.
  using Shifts = std::map<int, std::size_t>;

  Node copied(const Node& node) {
    count(node);
    return node;
  }

  void count(const Node& node) {
    Budget::allow_memory(++nodes_, 300'000, "parts of an approximated formula");
    for (const Node& part : node.parts) count(part);
  }

  std::size_t variable_at(int offset, std::size_t original, Shifts& shifts) {
    if (shifts.try_emplace(offset, core_.is_word.size()).second)
      core_.is_word.push_back(core_.is_word[original]);
    return shifts[offset];
  }

  void separate(Node& node, std::size_t variable, Shifts& shifts) {
    for (Track& track : node.tracks) {
      if (track.variable == variable) track.variable = variable_at(track.offset, variable, shifts);
    }
    for (Node& part : node.parts) separate(part, variable, shifts);
  }

  /// The body, with every shift but `kept` quantified and tied to its neighbours.
  Node with_echoes(Node body, const Shifts& shifts, int kept) const {
    const auto tie = [&](int offset, int towards) {
      const int lower = std::min(offset, towards);
      Node echo = applied(echo_primitive(memory_), {shifts.at(lower + 1), shifts.at(lower)});
      for (Track& track : echo.tracks) track.offset += lower;
      body = exists(shifts.at(offset), both(std::move(echo), std::move(body)));
    };
    for (int offset = shifts.begin()->first; offset < kept; ++offset) tie(offset, offset + 1);
    for (int offset = shifts.rbegin()->first; offset > kept; --offset) tie(offset, offset - 1);
    return body;
  }

  Node quantified(std::size_t variable, Node body, bool upper) {
    Shifts shifts;
    separate(body, variable, shifts);
    const int lowest = shifts.begin()->first;
    for (int offset = lowest; offset < shifts.rbegin()->first; ++offset)
      variable_at(offset, variable, shifts);
    if (upper || !memory_.thorough) {
      Node echoed = with_echoes(std::move(body), shifts, lowest);
      Node plain = applied(remembered_digits_primitive(memory_), {shifts[lowest]});
      plain.tracks.front().offset = lowest;
      return exists(shifts[lowest], upper ? std::move(echoed) : both(std::move(echoed), std::move(plain)));
    }
    Node any{.shape = Shape::disjunction};
    for (const auto& kept : shifts) {
      any.parts.push_back(
          exists(kept.second, opposite_of(with_echoes(opposite_of(copied(body)), shifts, kept.first))));
    }
    return any;
  }

  Core& core_;
  Memory memory_;
  std::size_t nodes_ = 0;
};

}  // namespace

Core approximated(Core core, Memory memory, Bound bound) {
  core.root = Approximator(core, memory).bounded(core.root, bound == Bound::upper);
  core.entangled.clear();
  return core;
}

}  // namespace metallic::proofs
