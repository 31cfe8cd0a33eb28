// Where each claim stands in the paper. Numbers are the printed ones, and lines those of the LaTeX source.
#include "places.hpp"

#include <algorithm>
#include <map>
#include <vector>

namespace metallic::claims {
namespace {

struct ListedPlace {
  std::string_view id;
  std::int64_t line;
  const char* item;
  const char* part = kStatement;
};

const std::vector<ListedPlace> kListedPlaces{
    {"remark-black-subtree", 152, "equation (1)", kTextAfter},
    {"theorem-1", 178, "Theorem 1"},
    {"theorem-2", 202, "Theorem 2"},
    {"theorem-3", 220, "Theorem 3"},
    {"theorem-3/equation-4", 231, "equation (4)"},
    {"theorem-3/equation-5", 240, "equation (5)"},
    {"remark-representation/growth", 281, "equation (6)", kTextBefore},
    {"remark-representation/existence", 287, "equation (6)"},
    {"remark-representation", 366, "Corollary 1", kTextAfter},
    {"lemma-1", 320, "Lemma 1"},
    {"corollary-1", 331, "Corollary 1"},
    {"equation-9", 345, "equation (9)"},
    {"algorithm-1", 403, "Algorithm 1"},
    {"algorithm-1/pattern-remark", 440, "Algorithm 1", kTextAfter},
    {"equation-10", 449, "equation (10)"},
    {"equation-11", 465, "equation (11)"},
    {"remark-subtraction", 498, "Algorithm 2", kTextBefore},
    {"algorithm-2", 507, "Algorithm 2"},
    {"algorithm-3/ones", 541, "Algorithm 3", kTextBefore},
    {"algorithm-3", 569, "Algorithm 3"},
    {"algorithm-4", 640, "Algorithm 4"},
    {"algorithm-5", 714, "Algorithm 5"},
    {"algorithm-6", 752, "Algorithm 6"},
    {"lemma-2", 792, "Lemma 2"},
    {"lemma-3", 824, "Lemma 3"},
    {"theorem-4", 887, "Theorem 4"},
    {"theorem-4/rule-13", 896, "equation (13)"},
    {"theorem-4/rule-14", 909, "equation (14)"},
    {"theorem-4/black-signatures", 909, "equation (14)"},
    {"theorem-4/weights", 922, "Theorem 4"},
    {"theorem-4/proof/last-code", 972, "Theorem 4", kProof},
    {"theorem-4/proof/distance", 992, "Theorem 4", kProof},
    {"theorem-4/proof/crossed", 1001, "Theorem 4", kProof},
    {"equation-15", 1027, "equation (15)"},
    {"equation-15/signatures", 1028, "equation (15)"},
    {"table-1", 1069, "Table 1"},
    {"table-2", 1120, "Table 2"},
    {"table-2/part-2", 1125, "Table 2"},
    {"table-2/part-3", 1150, "Table 2"},
    {"table-2/part-4", 1153, "Table 2"},
    {"table-2/part-4/b2", 1157, "Table 2"},
    {"table-2/part-1/after-black", 1175, "Table 2", kTextAfter},
    {"table-1/white-tree", 1205, "Theorem 4", kProof},
    {"remark-zero-branch", 1218, "Theorem 4", kTextAfter},
    {"remark-zero-branch/ends", 1226, "Theorem 4", kTextAfter},
    {"remark-zero-branch/distance", 1228, "Theorem 4", kTextAfter},
    {"remark-zero-branch/codes", 1230, "Theorem 4", kTextAfter},
    {"lemma-4", 1254, "Lemma 4"},
    {"theorem-5/zero-sons", 1295, "Theorem 5", kTextBefore},
    {"theorem-5/zero-sons/rightmost", 1297, "Theorem 5", kTextBefore},
    {"theorem-5/zero-sons/code", 1299, "Theorem 5", kTextBefore},
    {"theorem-5/types", 1304, "Theorem 5"},
    {"theorem-5/rule-17", 1312, "Theorem 5"},
    {"theorem-5/rule-17/b1", 1313, "Theorem 5"},
    {"theorem-5", 1319, "Theorem 5"},
    {"table-1/black-tree", 1327, "Theorem 5", kProof},
    {"table-3", 1340, "Table 3"},
    {"table-3/part-2", 1349, "Table 3"},
    {"table-3/part-3", 1367, "Table 3"},
    {"table-3/part-4", 1382, "Table 3"},
    {"table-3/part-5", 1404, "Table 3"},
    {"theorem-5/weights", 1417, "Theorem 5", kTextAfter},
    {"remark-sectors", 1475, "Figure 4", kTextAfter},
    {"remark-sectors/neighbours", 1495, "Figure 4", kTextAfter},
    {"remark-sectors/shortest-paths", 1501, "Figure 4", kTextAfter},
    {"remark-sectors/sides", 1528, "Lemma 5", kTextBefore},
    {"remark-sectors/sides/b", 1533, "Lemma 5", kTextBefore},
    {"lemma-5/wa", 1550, "Lemma 5"},
    {"lemma-5/b", 1557, "Lemma 5"},
    {"lemma-5/b/side-2", 1558, "Lemma 5"},
    {"lemma-5", 1571, "Lemma 5"},
    {"algorithm-7", 1586, "Algorithm 7"},
    {"algorithm-7/proof", 1627, "Algorithm 7", kProof},
    {"algorithm-8", 1655, "Algorithm 8"},
    {"algorithm-8/cost", 1713, "Algorithm 8", kTextAfter},
    {"algorithm-8/space", 1714, "Algorithm 8", kTextAfter},
    {"lemma-6/text", 1741, "Lemma 6", kTextBefore},
    {"lemma-6/text/any", 1743, "Lemma 6", kTextBefore},
    {"lemma-6/wa", 1758, "Lemma 6"},
    {"lemma-6/b", 1767, "Lemma 6"},
    {"lemma-6/b/side-2", 1768, "Lemma 6"},
    {"lemma-6/b/side-3", 1769, "Lemma 6"},
    {"lemma-6", 1778, "Lemma 6"},
    {"lemma-6/w1/side-p-plus-1", 1784, "Lemma 6"},
    {"lemma-6/w1/side-p-plus-2", 1785, "Lemma 6"},
    {"algorithm-9/son-by-signature", 1842, "Algorithm 9", kTextBefore},
    {"algorithm-9", 1855, "Algorithm 9"},
    {"theorem-6", 1985, "Theorem 6"},
    {"remark-splitting", 2004, "Figure 5", kTextBefore},
    {"remark-splitting/regions", 2009, "Figure 5", kTextBefore},
    {"remark-splitting/strip", 2016, "Figure 5", kTextBefore},
    {"remark-splitting/caption", 2034, "Figure 5", kCaption},
    {"remark-rule-choices", 2049, "Figure 5", kTextAfter},
    {"theorem-7", 2114, "Theorem 7"},
    {"lemma-7/remark/signatures", 2161, "Lemma 7", kProof},
    {"lemma-7/q4/wa", 2186, "Table 4"},
    {"lemma-7/q4/w0", 2193, "Table 4"},
    {"lemma-7/q4/b0", 2200, "Table 4"},
    {"lemma-7/q4", 2208, "Table 4"},
    {"lemma-7/q4/b1/side-2", 2209, "Table 4"},
    {"lemma-7/q4/b1/side-p", 2212, "Table 4"},
    {"lemma-7/q3/wa", 2220, "Table 4"},
    {"lemma-7/q3/w0", 2229, "Table 4"},
    {"lemma-7/q3/w0/side-p-plus-2", 2235, "Table 4"},
    {"lemma-7/q3/b0", 2239, "Table 4"},
    {"lemma-7/q3/b0/side-p-plus-1", 2244, "Table 4"},
    {"lemma-7/q3/b1/side-2", 2250, "Table 4"},
    {"lemma-7/q3/b1/side-3", 2251, "Table 4"},
    {"lemma-7/q3", 2249, "Table 4"},
    {"lemma-7/remark", 2268, "Lemma 7", kProof},
    {"lemma-7/remark/levels", 2269, "Lemma 7", kProof},
    {"lemma-7/remark/there", 2271, "Lemma 7", kProof},
    {"lemma-7/remark/back", 2274, "Lemma 7", kProof},
    {"algorithm-10", 2279, "Algorithm 10"},
    {"lemma-7/q4/new-sector", 2348, "Lemma 7", kProof},
    {"lemma-7/q3/new-sector", 2348, "Lemma 7", kProof},
    {"theorem-8", 2370, "Theorem 8"},
    {"remark-strip-path", 2376, "Theorem 8", kTextAfter},
    {"theorem-4/rule-20", 2428, "equation (20)"},
    {"theorem-5/successor/b-and-wa", 2445, "the second equation (19)"},
    {"theorem-5/successor/w0", 2451, "the second equation (19)"},
    {"lemma-8", 2514, "Lemma 8"},
    {"lemma-8/black-border", 2523, "Lemma 8", kTextAfter},
    {"lemma-8/zero-branch-inside", 2524, "Lemma 8", kTextAfter},
    {"corollary-2/subtraction", 2528, "Corollary 2", kTextBefore},
    {"corollary-2", 2532, "Corollary 2"},
};

}  // namespace

results::Place place_at(std::int64_t line, const std::string& item, const std::string& part) {
  static const std::map<std::int64_t, const char*> section_from{
      {0, "1"},    {60, "2"},     {76, "2.1"},   {128, "2.2"},  {276, "2.3"},  {383, "2.4"},  {785, "3"},
      {1232, "4"}, {1420, "4.1"}, {1503, "4.2"}, {1718, "4.3"}, {1992, "4.4"}, {2136, "4.5"}, {2386, "5"}};
  return {std::prev(section_from.upper_bound(line))->second, item, part, line};
}

results::Place place_of(std::string_view id) {
  const auto listed = std::find_if(kListedPlaces.begin(), kListedPlaces.end(),
                                   [&](const ListedPlace& place) { return place.id == id; });
  if (listed != kListedPlaces.end()) return place_at(listed->line, listed->item, listed->part);
  const std::size_t slash = id.rfind('/');
  return slash == std::string_view::npos ? results::Place() : place_of(id.substr(0, slash));
}

}  // namespace metallic::claims
