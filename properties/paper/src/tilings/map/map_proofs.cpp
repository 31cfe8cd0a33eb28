// A side is named here by a node and a kind of relative, except that the side which leads down to a son is
// named by that son. So no formula needs the number of a side. The sides of the central tile lead down to the
// roots. Sectors are counted from the start, and fewer than five steps cannot go all the way round.
#include "tilings/map/map_proofs.hpp"

#include <algorithm>

#include "tilings/map/formula.hpp"

namespace metallic::claims::tilings {
namespace {

class SideWalk {
 public:
  using Then = std::function<std::string(Kin, const SymbolicPlace&)>;

  explicit SideWalk(int q) : q_(q), writer_({q, Colour::white}, {"n"}) {}

  FormulaWriter& writer() { return writer_; }

  /// That `claim` holds of every side of these kinds.
  Proof for_all(const std::vector<Kin>& kinds, const Then& claim) {
    std::string all = kTrue;
    for (const Kin kin : kinds) {
      all = both(all,
                 if_it_exists(
                     kin, writer_.start(), [&](const SymbolicPlace& at) { return claim(kin, at); }, kTrue));
    }
    return proof_with_near_miss(implies("n >= 1", all));
  }

  std::string cross(Kin kin, const SymbolicPlace& at, const Then& then) {
    const Kin back = opposite(kin);
    const auto arrive = [&](const SymbolicPlace& there) { return then(back, there); };
    if (kin == Kin::father || kin == Kin::sons) return arrive(at);
    return writer_.follow(route_to(q_, Colour::black, kin), at, [&](const SymbolicPlace& there) {
      return if_it_exists(back, there, arrive, kFalse);
    });
  }

  /// To the next side of the same tile, counterclockwise.
  std::string turn(Kin kin, const SymbolicPlace& at, const Then& then) {
    if (kin != Kin::sons) return turn_past(kin, at, then);
    const auto next_son = [&](const SymbolicPlace& here) {
      return writer_.follow(Route().to(Step::Kind::after), here,
                            [&](const SymbolicPlace& there) { return then(Kin::sons, there); });
    };
    const auto past_sons = [&](const SymbolicPlace& here) {
      return writer_.follow(Route().to(Step::Kind::father), here,
                            [&](const SymbolicPlace& father) { return turn_past(Kin::sons, father, then); });
    };
    return writer_.branch({kLastSon}, at, past_sons, next_son);
  }

  std::string at_start(Kin start, Kin kin, const SymbolicPlace& at) {
    return kin == start ? writer_.same_tile(writer_.start(), at) : kFalse;
  }

  std::string closes(Kin start, Kin kin, const SymbolicPlace& at, int crossings) {
    if (crossings == q_) return at_start(start, kin, at);
    const std::string rest = cross(kin, at, [&](Kin back, const SymbolicPlace& there) {
      return turn(back, there, [&](Kin next, const SymbolicPlace& here) {
        return closes(start, next, here, crossings + 1);
      });
    });
    const bool may_be_early = crossings > 0 && kin == start && at.sectors_on == 0;
    return both(may_be_early ? "n != " + at.node : kTrue, rest);
  }

 private:
  bool has(Colour colour, Kin kin) const {
    return std::count(kin_round(q_, colour).begin(), kin_round(q_, colour).end(), kin) > 0;
  }

  /// A black tile has every kind of relative.
  std::string if_it_exists(Kin kin, const SymbolicPlace& at, const FormulaWriter::Then& then,
                           const std::string& otherwise) {
    if (has(Colour::white, kin)) return then(at);
    return writer_.branch({kBlack}, at, then, [&](const SymbolicPlace&) { return otherwise; });
  }

  Kin kin_after(Colour colour, Kin kin) const {
    const std::vector<Kin>& round = kin_round(q_, colour);
    const auto next = std::find(round.begin(), round.end(), kin) + 1;
    return next == round.end() ? round.front() : *next;
  }

  std::string turn_past(Kin kin, const SymbolicPlace& tile, const Then& then) {
    const auto as = [&](Colour colour) -> FormulaWriter::Then {
      return [&, next = kin_after(colour, kin)](const SymbolicPlace& here) {
        return writer_.follow(next == Kin::sons ? Route().to(Step::Kind::first_son) : Route(), here,
                              [&](const SymbolicPlace& there) { return then(next, there); });
      };
    };
    if (!has(Colour::white, kin) || kin_after(Colour::white, kin) == kin_after(Colour::black, kin))
      return as(Colour::black)(tile);
    return writer_.branch({kBlack}, tile, as(Colour::black), as(Colour::white));
  }

  int q_;
  FormulaWriter writer_;
};

std::vector<Kin> kin_off_the_tree(int q) {
  std::vector<Kin> kinds = kin_round(q, Colour::black);
  std::erase_if(kinds, [](Kin kin) { return kin == Kin::father || kin == Kin::sons; });
  return kinds;
}

}  // namespace

Proof proof_of_tree_sides() {
  const auto as_many = [](Colour colour) {
    const Sides sides = sides_of(4, colour, Kin::sons);
    return "last_son(n) + " + std::to_string(sides.low.constant - sides.high.constant) +
           " = first_son(n) + p";
  };
  return {"n >= 1 -> ((white(n) -> " + as_many(Colour::white) + ") and (black(n) -> " +
              as_many(Colour::black) +
              ") and (forall s: father(s) = n <-> (first_son(n) <= s and s <= last_son(n))))",
          {"s <= last_son", "s < last_son"}};
}

Proof proof_of_way_back(int q) {
  SideWalk walk(q);
  return walk.for_all(kin_off_the_tree(q), [&](Kin start, const SymbolicPlace& at) {
    return walk.cross(start, at, [&](Kin back, const SymbolicPlace& there) {
      return walk.cross(back, there,
                        [&](Kin kin, const SymbolicPlace& here) { return walk.at_start(start, kin, here); });
    });
  });
}

Proof proof_of_vertices(int q) {
  SideWalk walk(q);
  return walk.for_all(kin_round(q, Colour::black),
                      [&](Kin start, const SymbolicPlace& at) { return walk.closes(start, start, at, 0); });
}

// The relatives in {p,4} are among those in {p+2,3}.
Proof proof_of_levels() {
  SideWalk walk(3);
  return walk.for_all(kin_off_the_tree(3), [&](Kin kin, const SymbolicPlace& at) {
    return walk.cross(kin, at, [&](Kin, const SymbolicPlace& there) {
      const char* const ring = kin == Kin::uncle ? "father(n)" : kin == Kin::nephew ? "first_son(n)" : "n";
      return walk.writer().same_level(there, {ring});
    });
  });
}

}  // namespace metallic::claims::tilings
