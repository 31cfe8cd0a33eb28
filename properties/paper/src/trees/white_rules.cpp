#include "trees/parts.hpp"
#include "trees/rule.hpp"

// Rules (13), (14) and (20) of Theorem 4.
namespace metallic::claims {

Claims white_rule_claims() {
  using cases::p_minus;
  using namespace types;
  constexpr Colour white = Colour::white;
  const auto named = [](const std::string& id, const std::string& rule,
                        const std::vector<std::string>& readings = {}) {
    return Claim{.id = "theorem-4/" + id,
                 .statement = "In the white tree, sons follow the rule `" + rule + "`.",
                 .readings = readings};
  };
  const std::string at_five =
      "At `p = 5` the exponent would be -1, which is read as cancelling the son that follows the run.";
  const std::string preferred =
      "`w_p` is checked as a white son of signature 0; theorem-4/preferred-son gives the rest of its code.";
  return {
      obeys({white, b, b, w_l, p_minus(5), {w_r}}, named("rule-13/b", "b -> b w_l^{p-5} w_r")),
      from_six(obeys({white, w_l, b, w_l, p_minus(4), {w_r}}, named("rule-13/wl", "w_l -> b w_l^{p-4} w_r"))),
      obeys({white, w_r, b, w_l, p_minus(5), {w_r, w_r}}, named("rule-13/wr", "w_r -> b w_l^{p-5} w_r w_r")),

      obeys({white, b1, b2, wa, p_minus(5), {w0}}, named("rule-14/b1", "b1 -> b2 (wa)^{p-5} w0")),
      obeys({white, b2, b2, wa, p_minus(5), {w0}}, named("rule-14/b2", "b2 -> b2 (wa)^{p-5} w0")),
      from_six(obeys({white, wa, b1, wa, p_minus(4), {w0}}, named("rule-14/wa", "wa -> b1 (wa)^{p-4} w0"))),
      obeys({white, w0, b1, wa, p_minus(6), {wc, w0, w1}},
            named("rule-14/w0", "w0 -> b1 (wa)^{p-6} wc w0 w1", {at_five})),
      obeys({white, w1, b2, wa, p_minus(6), {wd, w0, w1}},
            named("rule-14/w1", "w1 -> b2 (wa)^{p-6} wd w0 w1", {at_five})),

      obeys({white, b, b, w_l, p_minus(5), {w0}}, named("rule-20/b", "b -> b w_l^{p-5} w_p", {preferred})),
      from_six(obeys({white, w_l, b, w_l, p_minus(4), {w0}},
                     named("rule-20/wl", "w_l -> b w_l^{p-4} w_p", {preferred}))),
      obeys({white, w_r, b, w_l, p_minus(5), {w0, w_r}},
            named("rule-20/wr", "w_r -> b w_l^{p-5} w_p w_r", {preferred})),
  };
}

}  // namespace metallic::claims
