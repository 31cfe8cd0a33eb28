// Slips of notation with one possible meaning. The claims read past them, but the author has to mend them
// too.
#include "metallic/paper/paper.hpp"
#include "places.hpp"

namespace metallic::claims {

const std::vector<results::Misprint>& misprints() {
  static const std::vector<results::Misprint> all{
      {place_at(58, "the outline of the paper"),
       "The conclusion has no number, so the reference to it gives that of Section 5."},
      {place_at(120, "equation (0)"), "The bijection is introduced as `beta` and then written `f`."},
      {place_at(284, "equation (6)", kTextBefore),
       "The terms are not distinct metallic numbers: each has a digit as its factor."},
      {place_at(363, "Corollary 1", kTextAfter), "Both references to (5) should be to (6)."},
      {place_at(404, "Algorithm 1", kCaption),
       "The tables need room above place `k` for the carry, and the result is in `s`."},
      {place_at(441, "Algorithm 1", kTextAfter), "The digits that replace the pattern are zeros."},
      {place_at(465, "equation (11)"),
       "At `h = 0` the exponent `h-1` is negative; the right side is then `1 0^{k+2}`."},
      {place_at(471, "equation (11)", kTextAfter), "The lower carry goes to the place `a-1`, not `h-1`."},
      {place_at(493, "Algorithm 2", kTextBefore),
       "`k` is the highest place of `[b]`, not its length, and the complement is that of `b_1`."},
      {place_at(542, "Algorithm 3", kTextBefore),
       "`d c^{k-2} d` has no place `k`. The rest of the text and the algorithm use `d c^{k-1} d`, which is "
       "`m_{k+1}`."},
      {place_at(578, "Algorithm 3"), "`0^k+1` should be `0^{k+1}`."},
      {place_at(618, "Algorithm 3", kProof), "`[a](j) = c` should be `[b](j) = c`."},
      {place_at(641, "Algorithm 4", kCaption),
       "`k` is the highest place of `a`, and the table needs room above it for a carry."},
      {place_at(663, "Algorithm 4"), "The loop over `j` should clear `a(j)`, not `a(i)`."},
      {place_at(715, "Algorithm 5", kCaption),
       "`[nu]` should be `[n]`, and the table needs room for one more digit."},
      {place_at(732, "Algorithm 5"),
       "`(i) := i+1` should be `i := i+1`, and `a(0) = d` should be `a(0) := d`."},
      {place_at(753, "Algorithm 6", kCaption), "`[nu]` should be `[n]`, with `n >= 1`."},
      {place_at(761, "Algorithm 6"),
       "`(i) := i+1` should be `i := i+1`, and `a(i-1) = d` should be `a(i-1) := d`."},
      {place_at(794, "Lemma 2"),
       "The exponent `k` should be `n`, three times, and `c^{n-1} d` needs `n >= 1`."},
      {place_at(797, "Lemma 2"), "The black metallic code should be the black metallic tree."},
      {place_at(806, "Lemma 2", kProof), "`d c^{n-1} d` is a word for `m_{n+1}`, not for `b_{n+1}`."},
      {place_at(817, "Lemma 3"), "The root's last son but one is `1 0`; the 0 is not printed."},
      {place_at(824, "Lemma 3"), "The exponent `n-1` needs `n >= 1`."},
      {place_at(913, "equation (14)"),
       "The exponent `p-6` needs `p >= 6`, as does the proof where it has a `wa` node follow a black one. At "
       "`p = 5` the rules are `w0 -> b1 w0 w1` and `w1 -> b2 w0 w1`, and there is no `wa` node."},
      {place_at(984, "Theorem 4", kProof),
       "`pi_1` is `rho_{11,0}`, not `rho_{11,1}`, and `pi_2` is `m_2 + 1`, not `m_1 + 1`."},
      {place_at(999, "Theorem 4", kProof), "`pi_{n+1}` is the rightmost son of `m_n`, not of `pi_n`."},
      {place_at(1015, "Theorem 4", kProof), "The leftmost node of `nu` should be its leftmost son."},
      {place_at(1028, "equation (15)"), "The left side of the second equation lacks a closing bracket."},
      {place_at(1063, "Table 1", kCaption), "`e^{-} + 1 = c` should be `e + 1 = c`."},
      {place_at(1076, "Table 1"), "The last row should be labelled 6, not 4. It needs `p >= 6`."},
      {place_at(1125, "Table 2"),
       "The heading `C 0^{-}` of part 2 stands for the code before `C^{+} 0`: `C d` in the upper line and `C "
       "c` in the lower."},
      {place_at(1226, "Theorem 4", kTextAfter), "`M_n` lies on the level above; it should be `M_{n+1}`."},
      {place_at(1254, "Lemma 4"), "The exponent `n-1` needs `n >= 1`."},
      {place_at(1304, "Theorem 5"),
       "Node 2 is black with the signature 2, and has none of these types. Its rule is `b2 -> b1 "
       "(wa)^{p-4}`."},
      {place_at(1320, "Theorem 5"), "The leftmost node of `nu+1` should be its leftmost son."},
      {place_at(1671, "Algorithm 8"),
       "Throughout the loop, `a_k..a_{i+1}` should be the digits of `node` above place `i`; those of the "
       "tile lose the carries. The last round may add the empty code to the list."},
      {place_at(1792, "Lemma 6", kTextAfter), "`{p+a,3}` should be `{p+2,3}`."},
      {place_at(1801, "Lemma 6", kTextAfter), "The white sons of the root are `3..1 1`, not `3..0 1`."},
      {place_at(1811, "Lemma 6", kTextAfter),
       "The first entry of the path `pi` is spelt out in Latin letters; it should be `pi_0`."},
      {place_at(1888, "Algorithm 9"), "Inside the loop, `a_k` should be `a_i`."},
      {place_at(1901, "Algorithm 9"),
       "`{w, b}` stands for a `wa` or a black node, and this test lacks its end."},
      {place_at(1911, "Algorithm 9"), "`{w, 1}` should be `w1`."},
      {place_at(1989, "Theorem 6"), "`[nu]` should be `[tau]`."},
      {place_at(2164, "Lemma 7", kProof), "`{3, p-1}` should be `{3..p-1}`."},
      {place_at(2195, "Table 4"),
       "In `{p,4}`, the cell for side `p-1` of a `w0`-node is missing. It is `a_k..a_0 0`."},
      {place_at(2206, "Table 4"),
       "Node 2 has no row. Its neighbours are those of a `b1`-node, once that row is mended."},
      {place_at(2252, "Table 4"),
       "In `{p+2,3}`, the cells for the sides `p-1` and `p` of a `b1`-node are missing: the range should be "
       "`4..p`, not `4..p-2`. The `i` after the cell is stray."},
      {place_at(2295, "Algorithm 10"), "`a` without an index should be `a_k`."},
      {place_at(2308, "Algorithm 10"), "The bracket should close before `w`."},
      {place_at(2324, "Algorithm 10"),
       "Inside the loop, `2b` should be `1b`, as the text after the algorithm has it."},
      {place_at(2328, "Algorithm 10"),
       "The test `a_i != 0` stands in the branch for `a_i = 0`, so the copy that it guards never runs. Both "
       "can go."},
      {place_at(2410, "equation (17)"),
       "Where the rules are repeated, the bracket of the first one has slipped into the exponent."},
      {place_at(2454, "the second equation (19)"), "The last equation lacks a closing bracket."},
      {place_at(2456, "the second equation (19)"),
       "Three equations are numbered (19): that of Lemma 6, this one, which follows (20), and that of Lemma "
       "8. The text after Lemma 8 means the third."},
      {place_at(2535, "Corollary 2"),
       "The step from `pi_n` to `pi_{n+1}` is needed at `n = 0` too, and the exponent `n-2` needs `n >= 2`."},
      {place_at(2550, "Corollary 2", kTextAfter), "The round bracket in the name of `{p+2,3}` is stray."},
  };
  return all;
}

}  // namespace metallic::claims
