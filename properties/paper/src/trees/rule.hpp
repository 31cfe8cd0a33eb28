#pragma once

#include "trees/node_type.hpp"

namespace metallic::claims {

/// father -> first run^count last...
/// A count of -1 cancels the first of `last`, which is what the paper's exponent p-6 needs at p = 5.
struct Rule {
  Colour root;
  NodeType father;
  NodeType first;
  NodeType run;
  cases::Bound count;
  std::vector<NodeType> last{};
};

/// Gives `claim` the domain, the check and the formula that say that every such father has these sons.
Claim obeys(const Rule& rule, Claim claim);

}  // namespace metallic::claims
