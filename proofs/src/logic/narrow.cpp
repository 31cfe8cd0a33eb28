#include "logic/narrow.hpp"

#include <algorithm>

#include "logic/compile.hpp"

namespace metallic::proofs {
namespace {

/// A conjunct that reads one free track.
struct Filter {
  Track track;
  Node node;
};

std::vector<Track> free_tracks(const Node& node) {
  Budget::tick();
  std::vector<Track> tracks;
  const auto add = [&](const std::vector<Track>& more) {
    for (const Track& track : more) {
      const bool bound = node.shape == Shape::exists && track.variable == node.variable;
      if (!bound && std::find(tracks.begin(), tracks.end(), track) == tracks.end()) tracks.push_back(track);
    }
  };
  add(node.tracks);
  for (const Node& part : node.parts) add(free_tracks(part));
  return tracks;
}

bool holds_wide_sum(const Node& node) {
  return node.is_wide || std::any_of(node.parts.begin(), node.parts.end(), holds_wide_sum);
}

bool is_small(const Node& node, int& parts_left) {
  return --parts_left >= 0 && std::all_of(node.parts.begin(), node.parts.end(),
                                          [&](const Node& part) { return is_small(part, parts_left); });
}

/// Whether it rejects all that starts with some middling digits. Any other filter only adds states.
bool is_strict(const Node& filter, const Core& core) {
  constexpr int kDigitsTried = 8;
  const Recogniser recogniser = compiled({filter, core.is_word});
  const Automaton& automaton = *recogniser.automaton;
  Point letter{};
  letter[kSlotOfQ] = 1000;
  letter[0] = 500;
  std::size_t state = automaton.forest.value_at(automaton.start, letter);
  for (int i = 0; i < kDigitsTried; ++i)
    state = automaton.forest.value_at(automaton.states[state].next, letter);
  return automaton.is_dead(state);
}

void shift_by(Node& node, int shift) {
  for (Track& track : node.tracks) track.offset += shift;
  for (Node& part : node.parts) shift_by(part, shift);
}

Node filtered_sum(Node sum, const std::vector<Filter>& filters) {
  constexpr std::size_t kMostFilters = 4;
  std::vector<Node> parts;
  for (const Filter& filter : filters) {
    for (const Track& operand : sum.tracks) {
      const int shift = operand.offset - filter.track.offset;
      if (operand.variable != filter.track.variable || shift < 0 || parts.size() == kMostFilters) continue;
      shift_by(parts.emplace_back(filter.node), shift);
    }
  }
  parts.push_back(std::move(sum));
  return joined(Shape::conjunction, std::move(parts));
}

void push_filters(Node& node, const Core& core, std::vector<Filter>& filters) {
  if (node.is_wide) {
    node = filtered_sum(std::move(node), filters);
    return;
  }
  if (!holds_wide_sum(node)) return;
  const std::size_t outer = filters.size();
  for (const Node& part : node.parts) {
    int most_parts = 20;
    if (node.shape != Shape::conjunction || !is_small(part, most_parts) || holds_wide_sum(part)) continue;
    const std::vector<Track> tracks = free_tracks(part);
    if (tracks.size() == 1 && !core.entangles(part) && is_strict(part, core))
      filters.push_back({tracks.front(), part});
  }
  for (Node& part : node.parts) push_filters(part, core, filters);
  filters.resize(outer);
}

}  // namespace

void narrow(Core& core) {
  std::vector<Filter> filters;
  push_filters(core.root, core, filters);
}

}  // namespace metallic::proofs
