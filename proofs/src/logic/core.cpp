#include "logic/core.hpp"

#include <algorithm>

namespace metallic::proofs {

bool Node::mentions(std::size_t wanted) const {
  return std::any_of(tracks.begin(), tracks.end(),
                     [&](const Track& track) { return track.variable == wanted; }) ||
         std::any_of(parts.begin(), parts.end(), [&](const Node& part) { return part.mentions(wanted); });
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

}  // namespace metallic::proofs
