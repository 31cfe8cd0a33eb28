#include "lowering.hpp"

#include <algorithm>

#include "legs.hpp"
#include "metallic/language/places.hpp"
#include "metallic/language/print.hpp"

// An atom about digits and places is a tiny algorithm that stops just if the atom is true, so the machinery
// that turns runs into scans turns it into one too.
namespace metallic::conditions {
namespace {

class Lowering {
 public:
  Lowering(const Formula& formula, Workspace& workspace)
      : workspace_(workspace), variables_(workspace.variables) {
    std::vector<bool> candidates = variables_.is_place;
    mark_quantified(formula, candidates);
    places_ = places_among(candidates, formula);
    for (const std::size_t variable : variables_in(formula)) {
      if (variables_.is_place[variable] && !places_[variable])
        throw Obstacle{"it takes a place for a number"};
    }
  }

  Formula lower(const Formula& formula) {
    Formula result = formula;
    result.negated = false;
    for (Formula& part : result.parts) part = lower(part);
    if (formula.shape == Shape::atom) result = atom(std::move(result));
    if (formula.shape == Shape::exists && places_[formula.variable])
      result.parts = {combined(Shape::conjunction,
                               {is_place(formula.variable, false, variables_), result.parts.front()})};
    return formula.negated ? negation_of(std::move(result)) : result;
  }

 private:
  /// The tiny algorithm, and what its locals hold.
  struct Probe {
    Algorithm algorithm{};
    State state{};

    std::size_t add(Local::Type type, const Source& source) {
      algorithm.locals.push_back({"", type});
      state.push_back(source);
      return state.size() - 1;
    }
  };

  void mark_quantified(const Formula& formula, std::vector<bool>& candidates) const {
    if (formula.shape == Shape::exists)
      candidates[formula.variable] = !variables_.list[formula.variable].is_word;
    for (const Formula& part : formula.parts) mark_quantified(part, candidates);
  }

  bool is_about_places(const Summand& summand) const {
    if (summand.function == nullptr) return summand.variable < places_.size() && places_[summand.variable];
    return summand.function == find_symbol("digit") || is_end_of_table(summand);
  }

  static std::int64_t literal_of(const Number& number) {
    if (abs(number) > System::kLargestP) throw Obstacle{"it has too large a literal"};
    return number.convert_to<std::int64_t>();
  }

  /// A table that is no plain source gets a variable, which `definitions_` ties to it.
  Source source_of(const Sum& table) {
    if (table.is_literal() && table.constant == 0) return {};
    if (table.as_variable()) return {table.as_variable()};
    if (table.is_word) {
      const Summand& call = table.summands.front();
      Source inner = source_of(call.arguments.front());
      inner.shift += call.function->name == "drop" ? 1 : -1;
      if (call.function->name == "append0" && inner.shift >= 0)
        throw Obstacle{"it takes a digit of a word that was shifted both ways"};
      return inner;
    }
    const std::size_t variable = variables_.add("#table", false);
    definitions_.emplace_back(variable,
                              comparison(without_weights(table) + -1 * variables_.term_of(variable), kEqual));
    return {variable};
  }

  Expr expr_of(const Sum& sum, Probe& probe) {
    const auto times = [](const Number& factor, Expr expr) {
      return Expr{Expr::Kind::product, 0, 0, {{.literal = literal_of(factor)}, std::move(expr)}};
    };
    Expr total{
        Expr::Kind::sum, 0, 0, {{.literal = literal_of(sum.constant)}, times(sum.p_factor, {Expr::Kind::p})}};
    for (const Summand& summand : sum.summands) {
      if (!is_about_places(summand)) throw Obstacle{"it compares a digit or a place with a number"};
      Expr term{Expr::Kind::scalar};
      if (summand.function == nullptr) {
        term.local = probe.add(Local::Type::place, {summand.variable});
      } else {
        term = {is_end_of_table(summand) ? Expr::Kind::top : Expr::Kind::cell, 0,
                probe.add(Local::Type::word, source_of(summand.arguments[0]))};
        if (term.kind == Expr::Kind::cell) term.operands = {expr_of(summand.arguments[1], probe)};
        if (summand.function->name == "length") term = {Expr::Kind::sum, 0, 0, {term, {.literal = 1}}};
      }
      total = {Expr::Kind::sum, 0, 0, {std::move(total), times(summand.factor, std::move(term))}};
    }
    return total;
  }

  /// With `weight`, the comparison is `sum >= 0` and that variable is the weight of the place `sum`.
  Formula scan_of(const Sum& sum, unsigned signs, std::optional<std::size_t> weight = {}) {
    Probe probe;
    const Expr value = expr_of(sum, probe);
    const std::size_t table = probe.add(Local::Type::word, {});
    // A way that comes to the last instruction has a fault, and so is left out.
    probe.algorithm.instructions = {
        {.kind = Instruction::Kind::branch, .first = value, .signs = signs, .next = 1, .otherwise = 3},
        {.kind = Instruction::Kind::jump, .next = 2},
        {.kind = Instruction::Kind::stop},
        {.kind = Instruction::Kind::set_cell,
         .target = table,
         .first = {Expr::Kind::quotient, 0, 0, {{}, {}}},
         .next = 2}};
    if (weight)
      probe.algorithm.instructions[1] = {.kind = Instruction::Kind::set_cell,
                                         .target = table,
                                         .first = value,
                                         .second = {.literal = 1},
                                         .next = 2};
    Acceptor all;
    try {
      for (Leg& leg :
           legs_from({probe.algorithm}, 0, false, probe.state, {}, variables_, workspace_.effort)) {
        for (Leg::Way& way : leg.ways) {
          if (weight) way.columns = way.columns.then(stage_of_output(table, *weight), workspace_.effort);
        }
        all.add(leg.acceptor({}, workspace_.effort));
      }
    } catch (const Obstacle&) {
      throw Obstacle{"it joins digits or places that are at no small fixed distance"};
    }
    return workspace_.atoms.atom_of(all, variables_);
  }

  Sum without_weights(Sum sum) {
    for (Summand& summand : sum.summands) {
      if (is_about_places(summand)) throw Obstacle{"it takes a digit or a place for a number"};
      if (summand.function != find_symbol("weight")) {
        for (Sum& argument : summand.arguments) argument = without_weights(argument);
        continue;
      }
      const std::size_t variable = variables_.add("#weight", false);
      Formula definition = scan_of(summand.arguments.front(), kEqual | kGreater, variable);
      definitions_.emplace_back(variable, std::move(definition));
      summand = {summand.factor, variable};
    }
    return sum;
  }

  Formula atom(Formula formula) {
    const std::vector<Summand>& summands = formula.arguments.front().summands;
    if (formula.signs != 0 && std::any_of(summands.begin(), summands.end(),
                                          [&](const Summand& one) { return is_about_places(one); })) {
      formula = scan_of(formula.arguments.front(), formula.signs);
    } else {
      for (Sum& argument : formula.arguments) argument = without_weights(argument);
    }
    for (; !definitions_.empty(); definitions_.pop_back())
      formula = exists(definitions_.back().first,
                       combined(Shape::conjunction, {definitions_.back().second, formula}));
    return formula;
  }

  Workspace& workspace_;
  Variables& variables_;
  std::vector<bool> places_;
  std::vector<std::pair<std::size_t, Formula>> definitions_;
};

}  // namespace

Formula lowered(const Formula& formula, Workspace& workspace) {
  Formula result = Lowering(formula, workspace).lower(formula);
  const std::string cause = Statement({workspace.variables.list, {}, result}, "").beyond_decision();
  if (!cause.empty()) throw Obstacle{"it has " + cause};
  return result;
}

}  // namespace metallic::conditions
