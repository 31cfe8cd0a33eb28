#include "metallic/paper/paper.hpp"

namespace metallic::claims {

const std::vector<Source>& sources() {
  static const std::vector<Source> all{
      {"remark-black-subtree", "The black tree as a part of the white one"},
      {"theorem-1", "How many nodes a level of the white tree has"},
      {"theorem-2", "How many nodes a level of the black tree has"},
      {"theorem-3", "Where levels end; equations (4) and (5)"},
      {"remark-representation", "Each number has one code"},
      {"lemma-1", "Shortening the pattern `d c^* d`"},
      {"corollary-1", "The value of the pattern `d c^* d`"},
      {"equation-9", "The value of the pattern at a higher place"},
      {"algorithm-1", "Addition"},
      {"equation-10", "The carry of an overflowing digit"},
      {"equation-11", "The carry of a forbidden pattern"},
      {"remark-subtraction", "Subtracting by way of a complement"},
      {"algorithm-2", "Comparison"},
      {"algorithm-3", "The complement to `m_k`"},
      {"algorithm-4", "Removing forbidden patterns"},
      {"algorithm-5", "Adding one"},
      {"algorithm-6", "Taking one away"},
      {"lemma-2", "The codes of the four sequences"},
      {"lemma-3", "Where the subtrees of the white root end"},
      {"theorem-4", "The preferred son in the white tree"},
      {"equation-15", "From the sons of a node to those of the next"},
      {"table-1", "The signatures that a row of sons can have"},
      {"table-2", "The codes of sons in the white tree"},
      {"remark-zero-branch", "Branches of preferred sons"},
      {"lemma-4", "Where the subtrees of the black root end"},
      {"theorem-5", "Types and successors in the black tree"},
      {"table-3", "The codes of sons in the black tree"},
      {"remark-sectors", "How the white tree lies in the tilings"},
      {"lemma-5", "Neighbours in `{p,4}`"},
      {"algorithm-7", "The father of a node"},
      {"algorithm-8", "The path to a node, from below"},
      {"lemma-6", "Neighbours in `{p+2,3}`"},
      {"algorithm-9", "The path to a node, from above"},
      {"theorem-6", "Algorithm 9 takes linear time"},
      {"remark-splitting", "Sectors and strips split into sectors and strips"},
      {"remark-rule-choices", "Other places for the black son"},
      {"theorem-7", "A sector is a row of strips"},
      {"lemma-7", "Neighbours in black codes (Table 4)"},
      {"algorithm-10", "The path to a node of the black tree"},
      {"theorem-8", "Algorithm 10 takes linear time"},
      {"remark-strip-path", "The path in a sector through its strips"},
      {"lemma-8", "The white number of a node of the black tree"},
      {"corollary-2", "The branch of the `m_n` in both numberings"},
      {"library", "The reference library against the oracles"},
  };
  return all;
}

}  // namespace metallic::claims
