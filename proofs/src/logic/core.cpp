#include "logic/core.hpp"

#include <algorithm>

namespace metallic::proofs {

bool Node::mentions(std::size_t wanted) const {
  return std::any_of(tracks.begin(), tracks.end(),
                     [&](const Track& track) { return track.variable == wanted; }) ||
         std::any_of(parts.begin(), parts.end(), [&](const Node& part) { return part.mentions(wanted); });
}

bool Core::entangles(const Node& node) const {
  Budget::tick();
  return (node.shape == Shape::exists && entangled.contains(node.variable)) ||
         std::any_of(node.parts.begin(), node.parts.end(), [&](const Node& part) { return entangles(part); });
}

Node applied(Primitive primitive, const std::vector<std::size_t>& variables) {
  Node node;
  for (std::size_t i = 0; i < variables.size(); ++i)
    node.tracks.push_back({variables[i], primitive.offsets[i]});
  node.primitive = std::make_shared<Primitive>(std::move(primitive));
  return node;
}

Node both(Node first, Node second) {
  Node node{.shape = Shape::conjunction};
  node.parts.push_back(std::move(first));
  node.parts.push_back(std::move(second));
  return node;
}

Node exists(std::size_t variable, Node body) {
  Node node{.shape = Shape::exists, .variable = variable};
  node.parts.push_back(std::move(body));
  return node;
}

Node constant_node(bool truth) { return {.shape = Shape::conjunction, .negated = !truth}; }

Node without_constants(Node node) {
  if (node.shape == Shape::atom) return node;
  std::vector<Node> open;
  // Of an equivalence, whether it is turned over; otherwise, whether a part settles it.
  bool marked = false;
  for (Node& part : node.parts) {
    Node own = without_constants(std::move(part));
    if (own.shape == Shape::atom || !own.parts.empty()) {
      open.push_back(std::move(own));
    } else if (own.negated != (node.shape == Shape::disjunction)) {
      marked = node.shape != Shape::equivalence || !marked;
    }
  }
  if (node.shape == Shape::equivalence) {
    node.negated = node.negated != marked;
  } else if (marked) {
    return constant_node((node.shape == Shape::disjunction) != node.negated);
  }
  if (open.empty()) return constant_node((node.shape != Shape::disjunction) != node.negated);
  if (open.size() == 1 && node.shape != Shape::exists) {
    open.front().negated = open.front().negated != node.negated;
    return std::move(open.front());
  }
  node.parts = std::move(open);
  return node;
}

}  // namespace metallic::proofs
