#include "rules.hpp"

#include <algorithm>

// A line names a rule, earlier facts and an automaton. What the new fact says is worked out here, and is
// never read from the certificate.
namespace metallic::certify {
namespace {

/// The code or word of a variable, followed by zeros.
struct Track {
  std::size_t variable;
  int offset;
  /// Whether the automaton is known to reject anything else on it.
  bool guarded = false;

  bool operator==(const Track& other) const { return variable == other.variable && offset == other.offset; }
};

/// How a formula and an automaton are related, for all values of the variables.
struct Fact {
  FormulaId formula = kTrue;
  std::vector<Track> tracks{};
  /// If the formula holds, the automaton accepts.
  bool upper = true;
  /// If the automaton accepts, the formula holds.
  bool lower = true;
  const Tables::Automaton* automaton = nullptr;
  bool complemented = false;

  std::uint32_t identity() const { return 2 * automaton->identity + (complemented ? 1 : 0); }
  Dfa dfa() const {
    Dfa copy = automaton->dfa;
    if (complemented) copy.accepting.flip();
    return copy;
  }
};

class Rules {
 public:
  Rules(Reader& reader, Tables& tables, Checked& checked, Goal goal)
      : reader_(reader),
        tables_(tables),
        checked_(checked),
        regions_(checked.regions),
        goal_(std::move(goal)) {}

  void check() {
    for (tables_.read(); !reader_.take("empty"); tables_.read()) {
      regions_.tidy_up();
      facts_.push_back(next_fact());
    }
    conclude(fact());
  }

 private:
  Fact next_fact() {
    if (reader_.take("atom")) return atom();
    if (reader_.take("and")) return conjunction();
    if (reader_.take("shift")) return shift();
    if (reader_.take("exists")) return projection(true);
    if (reader_.take("forget")) return projection(false);
    if (reader_.take("true")) return given({}, truth_relation());
    if (reader_.take("domain")) {
      const std::size_t of = variable();
      return given({kTrue, {{of, 0, true}}}, domain_relation(goal_.is_word[of]));
    }
    if (!reader_.take("echo")) reader_.refuse_line();
    constexpr int kMostKinds = 100;
    const std::size_t of = variable();
    const auto low = static_cast<int>(reader_.integer(1, kMostKinds));
    const auto high = static_cast<int>(reader_.integer(0, kMostKinds));
    return given({kTrue, {{of, 1}, {of, 0}}, true, false}, echo_relation(low, high));
  }

  std::size_t variable() { return Reader::index_of(reader_.integer(0, INT32_MAX) + 1, goal_.is_word.size()); }

  /// A minus sign negates the formula and complements the automaton.
  Fact fact() {
    const std::int64_t number = reader_.integer(-INT32_MAX, INT32_MAX);
    Fact found = facts_[Reader::index_of(std::abs(number), facts_.size())];
    if (number > 0) return found;
    for (Track& track : found.tracks) track.guarded = false;
    return {negated(found.formula), found.tracks,       found.lower, found.upper,
            found.automaton,        !found.complemented};
  }

  /// Gives the fact the automaton that the line ends with, once `check` has passed it.
  Fact with_automaton(Fact made, const std::string& rule, std::vector<std::uint32_t> operands,
                      const std::function<void(const Dfa&)>& check) {
    require(reader_.skip("by"), "expected 'by' and an automaton", Outcome::unreadable);
    made.automaton = &tables_.automaton();
    made.complemented = false;
    operands.push_back(made.identity());
    if (!checked_.steps.contains({rule, operands})) check(made.automaton->dfa);
    checked_.steps.add({rule, operands});
    return made;
  }

  Fact given(Fact made, const Relation& relation) {
    return with_automaton(std::move(made), "given " + relation.identity, {}, [&](const Dfa& result) {
      check_same(regions_,
                 relation.pattern ? nfa_of(regions_, *relation.pattern) : nfa_of(regions_, relation.scan),
                 result);
    });
  }

  Fact atom() {
    const auto named = goal_.relations.find(std::string(reader_.word()));
    require(named != goal_.relations.end(), "the statement has no such relation");
    const Relation& relation = named->second;
    std::vector<std::size_t> arguments;
    Fact made;
    for (const int offset : relation.offsets)
      made.tracks.push_back({arguments.emplace_back(variable()), offset});
    made.formula = goal_.atom(named->first, arguments);
    if (!relation.definition) return given(made, relation);

    require(reader_.skip("from"), "expected 'from' and a fact", Outcome::unreadable);
    Fact defined = fact();
    require(defined.formula == *relation.definition, "the fact is not about the definition of the relation");
    for (Track& track : defined.tracks) {
      const std::size_t index = track.variable - relation.first_variable;
      require(index < arguments.size() && !goal_.is_word[arguments[index]],
              "a track is not a number that the relation takes");
      track.variable = arguments[index];
    }
    defined.formula = made.formula;
    return defined;
  }

  Fact conjunction() {
    const Fact a = fact();
    const Fact b = fact();
    Fact made{goal_.all({a.formula, b.formula}), {}, a.upper && b.upper, a.lower && b.lower};
    const auto merged = [&](const Fact& part) {
      Renaming renaming;
      for (const Track& track : part.tracks) {
        const auto index = std::find(made.tracks.begin(), made.tracks.end(), track) - made.tracks.begin();
        if (index == std::ssize(made.tracks)) made.tracks.push_back(track);
        renaming.push_back(static_cast<std::uint32_t>(index));
        made.tracks[renaming.back()].guarded |= track.guarded;
      }
      return renaming;
    };
    const Renaming of_a = merged(a);
    const Renaming of_b = merged(b);
    std::vector<std::uint32_t> operands{a.identity(), b.identity()};
    operands.insert(operands.end(), of_a.begin(), of_a.end());
    operands.insert(operands.end(), of_b.begin(), of_b.end());
    return with_automaton(made, "and", operands, [&](const Dfa& result) {
      check_product(regions_, renamed(regions_.trees, a.dfa(), of_a, made.tracks.size()),
                    renamed(regions_.trees, b.dfa(), of_b, made.tracks.size()), result);
    });
  }

  Fact shift() {
    Fact made = fact();
    for (Track& track : made.tracks) ++track.offset;
    return with_automaton(made, "shift", {made.identity()}, [&](const Dfa& result) {
      check_same(regions_, shift_of(regions_.trees, made.dfa()), result);
    });
  }

  /// Any track may be forgotten, which leaves an upper bound. A quantifier takes the last of its variable.
  Fact projection(bool binds) {
    const Track dropped{variable(), static_cast<int>(reader_.integer(0, INT32_MAX))};
    const Fact whole = fact();
    const auto at = std::find(whole.tracks.begin(), whole.tracks.end(), dropped);
    require(at != whole.tracks.end(), "the fact has no such track");
    const auto track = static_cast<std::uint32_t>(at - whole.tracks.begin());
    Fact made{whole.formula, whole.tracks, whole.upper, binds && whole.lower && at->guarded};
    made.tracks.erase(made.tracks.begin() + track);
    if (binds) {
      for (const Track& other : made.tracks)
        require(other.variable != dropped.variable, "the variable has another track");
      made.formula = goal_.exists(dropped.variable, whole.formula);
    }
    require(reader_.skip("moves"), "expected 'moves' and their number", Outcome::unreadable);
    const std::vector<Tree>& moves = tables_.moves();
    std::vector<std::uint32_t> operands{whole.identity(), track};
    operands.insert(operands.end(), moves.begin(), moves.end());
    return with_automaton(made, "project", operands, [&](const Dfa& result) {
      check_same(regions_, projection_of(regions_, whole.dfa(), track, moves, checked_.eliminations), result);
    });
  }

  void conclude(const Fact& last) {
    require(last.formula == goal_.failure, "the proof is not about this statement");
    require(last.upper, "the automaton may leave out counterexamples");
    std::vector<std::pair<std::size_t, std::size_t>> echoes;
    for (std::size_t i = 0; i < last.tracks.size(); ++i) {
      const Track lower{last.tracks[i].variable, last.tracks[i].offset - 1};
      const auto echo = std::find(last.tracks.begin(), last.tracks.end(), lower);
      if (echo != last.tracks.end()) echoes.emplace_back(i, echo - last.tracks.begin());
    }
    const Dfa dfa = last.dfa();
    std::vector<std::vector<std::vector<Literal>>> reached(dfa.next.size());
    while (reader_.take("region")) {
      auto& regions = reached[Reader::index_of(reader_.integer(0, INT32_MAX) + 1, reached.size())];
      require(regions.size() < kMaxDepth, "a state has too many regions", Outcome::unreadable);
      for (regions.emplace_back(); reader_.has_more(); regions.back().push_back(tables_.literal()))
        require(regions.back().size() < kMaxDepth, "a region has too many guards", Outcome::unreadable);
    }
    check_empty(regions_, dfa, echoes, reached);
  }

  Reader& reader_;
  Tables& tables_;
  Checked& checked_;
  Regions& regions_;
  Goal goal_;
  std::vector<Fact> facts_;
};

}  // namespace

void check_proof(Reader& reader, Tables& tables, Checked& checked, Goal goal) {
  Rules(reader, tables, checked, std::move(goal)).check();
}

}  // namespace metallic::certify
