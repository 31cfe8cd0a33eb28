#include "finite/atoms.hpp"

#include <set>
#include <stdexcept>

#include "finite/digits.hpp"

namespace metallic::proofs::finite {
namespace {

bool is_natural(const Sum& sum) {
  return sum.constant >= 0 && sum.p_factor >= 0 &&
         std::all_of(sum.summands.begin(), sum.summands.end(), [](const Summand& summand) {
           const bool keeps_sign = summand.function != nullptr && summand.function->is_operator();
           return summand.factor >= 0 && (!keeps_sign || is_natural(summand.arguments.front()));
         });
}

/// Gives `inside` where the set holds, and else `outside`.
Machine chosen(const Machine& set, const Machine& inside, const Machine& outside) {
  const Machine part =
      minimized(product(set, inside, [](int holds, int output) { return holds != 0 ? output : kUndefined; }));
  return minimized(
      product(part, outside, [](int own, int other) { return own != kUndefined ? own : other; }));
}

Machine where_it_gives(Machine machine, int wanted) {
  return mapped(std::move(machine), [&](int output) { return static_cast<int>(output == wanted); });
}

}  // namespace

Machine Atoms::set_of(const Formula& atom) {
  Machine set = plain_set(atom);
  for (; !definitions_.empty(); definitions_.pop_back())
    set = algebra_.close(algebra_.both(set, definitions_.back()));
  return set;
}

Machine Atoms::plain_set(const Formula& atom) {
  if (atom.signs != 0) return algebra_.compared(form_of(atom.arguments.front()), atom.signs);
  Tracks arguments;
  for (const Sum& argument : atom.arguments) arguments.push_back(track_of(argument));
  if (atom.relation) return algebra_.set_of(scanning(q(), atom.relation->scan, arguments));
  if (!atom.pattern) return algebra_.set_of(predicate(atom, arguments));
  std::set<std::size_t> parameters;
  for (const Pattern::Position& position : atom.pattern->positions) {
    for (const DigitRange& range : position.digits.ranges) {
      for (const DigitName& name : {range.low, range.high}) {
        if (name.parameter) parameters.insert(*name.parameter);
      }
    }
  }
  return pattern(*atom.pattern, arguments.front(), std::vector<std::int64_t>(tracks_.size()),
                 {parameters.begin(), parameters.end()});
}

Machine Atoms::predicate(const Formula& atom, const Tracks& arguments) {
  const std::string& name = atom.predicate->name;
  if (name == "same_word") return same_digits(q(), arguments[0], arguments[1]);
  const auto colour = [&](const Tree& tree) { return node_fact(tree, NodeFact::is_black, arguments[0]); };
  if (name.ends_with("black") || name.ends_with("white"))
    return where_it_gives(in_tree(*atom.predicate, atom.ranks, colour), name.ends_with("black") ? 1 : 0);
  if (!name.ends_with("same_level")) throw std::logic_error("no automaton for one p reads " + name);
  const auto together = [&](const Tree& tree) {
    if (arguments[0] != arguments[1]) return minimized(same_level(tree, arguments[0], arguments[1]));
    return mapped(colour(tree), [](int output) { return static_cast<int>(output != kUndefined); });
  };
  return where_it_gives(in_tree(*atom.predicate, atom.ranks, together), 1);
}

// Each of the `open` parameters takes in turn the values at which one of its digits is among 0..q-1, and one
// value for each stretch between those.
Machine Atoms::pattern(const Pattern& pattern, Track track, std::vector<std::int64_t> values,
                       std::vector<std::size_t> open) {
  if (open.empty()) return algebra_.set_of(matching(q(), pattern, values, track));
  const std::size_t parameter = open.back();
  open.pop_back();
  std::set<std::int64_t> starts{0};
  for (const Pattern::Position& position : pattern.positions) {
    for (const DigitRange& range : position.digits.ranges) {
      for (const DigitName& name : {range.low, range.high}) {
        for (std::int64_t digit = 0; name.parameter == parameter && digit <= algebra_.numeration().q();
             ++digit)
          starts.insert(std::max<std::int64_t>(digit - name.offset, 0));
      }
    }
  }
  Machine set = algebra_.truth(false);
  for (const std::int64_t start : starts) {
    values[parameter] = start;
    set = chosen(equal_to(Form::of(tracks_[parameter]), start, kEqual | kGreater),
                 this->pattern(pattern, track, values, open), set);
  }
  return algebra_.set_of(set);
}

Form Atoms::form_of(const Sum& sum) {
  Form form{.constant = sum.constant + sum.p_factor * (algebra_.numeration().q() + 2)};
  for (const Summand& summand : sum.summands)
    form.add(summand.factor,
             summand.function != nullptr ? form_of_function(summand) : Form::of(tracks_[summand.variable]));
  return form;
}

Form Atoms::form_of_function(const Summand& summand) {
  const std::string& name = summand.function->name;
  const Sum& argument = summand.arguments.front();
  if (name == "/") return quotient(argument, summand.arguments.back().constant);
  if (name == "mod")
    return Form::of(algebra_.remainder(form_of(argument), summand.arguments.back().constant));
  if (name == "q*") {
    Form multiple;
    multiple.add(q(), form_of(argument));
    return multiple;
  }
  const Track track = track_of(argument);
  if (name == "value") return Form::of(track);
  if (name == "signature") return Form::of(last_digit(q(), track));
  const Linear dropped{{track, {0, 1}}};
  const Linear appended{{track, {q(), -1}}};
  if (name == "drop" || name == "append0") return {name == "drop" ? dropped : appended};
  const bool upward = name.ends_with("father");
  if (!upward && !name.ends_with("_son")) throw std::logic_error("no automaton for one p reads " + name);
  const NodeFact fact = upward                        ? NodeFact::father_offset
                        : name.ends_with("first_son") ? NodeFact::first_son_offset
                                                      : NodeFact::last_son_offset;
  Form form = Form::of(in_tree(*summand.function, summand.ranks,
                               [&](const Tree& tree) { return node_fact(tree, fact, track); }));
  form.linear = upward ? dropped : appended;
  return form;
}

// Tracks hold no negative numbers, so a quotient that may be one is a difference of two, of which one is 0.
Form Atoms::quotient(const Sum& dividend, const Number& divisor) {
  const Form whole = form_of(dividend);
  const bool has_sign = !is_natural(dividend);
  Form result;
  for (const int sign : {1, -1}) {
    if (sign < 0 && !has_sign) break;
    result.add(sign, Form::of(defined(false, [&](Track part) {
                 Form rest = whole;
                 rest.add(-sign * divisor, Form::of(part));
                 const Machine from_zero = algebra_.compared(rest, kEqual | kGreater);
                 rest.constant -= divisor;
                 Machine exact = algebra_.both(from_zero, algebra_.compared(rest, kLess));
                 if (!has_sign) return exact;
                 const Machine other_sign = algebra_.compared(whole, sign > 0 ? kLess : kEqual | kGreater);
                 return algebra_.either(exact, algebra_.both(other_sign, equal_to(Form::of(part), 0)));
               })));
  }
  return result;
}

Track Atoms::track_of(const Sum& sum) {
  if (const std::optional<std::size_t> variable = sum.as_variable()) return tracks_[*variable];
  if (sum.is_word) return track_of_word(sum.summands.front());
  Form form = form_of(sum);
  return defined(false, [&](Track track) {
    form.add(-1, Form::of(track));
    return algebra_.compared(form, kEqual);
  });
}

Track Atoms::track_of_word(const Summand& summand) {
  const Track argument = track_of(summand.arguments.front());
  return defined(true, [&](Track track) {
    if (summand.function->name == "append0")
      return algebra_.set_of(where_it_gives(dropped_digit(q(), track, argument), 0));
    return algebra_.set_of(
        mapped(dropped_digit(q(), argument, track), [](int digit) { return static_cast<int>(digit >= 0); }));
  });
}

Track Atoms::defined(bool is_word, const std::function<Machine(Track)>& definition) {
  const Track track = algebra_.open(is_word);
  definitions_.push_back(definition(track));
  return track;
}

Machine Atoms::in_tree(const Symbol& symbol, const std::vector<Sum>& ranks,
                       const std::function<Machine(const Tree&)>& build) {
  const bool black_root = symbol.name.starts_with("b_");
  if (ranks.empty()) return build({q(), black_root});
  const Form under_black = form_of(ranks[0]);
  const Form under_white = form_of(ranks[1]);
  const auto sons = static_cast<int>(q());
  return for_each_rank(under_black, sons - 1, [&](int i) {
    return for_each_rank(under_white, sons, [&](int j) { return build({q(), black_root, i, j}); });
  });
}

Machine Atoms::for_each_rank(const Form& rank, int most, const std::function<Machine(int)>& build) {
  Machine machine = constant(q(), kUndefined);
  for (int value = 1; value <= most; ++value) {
    const Machine has_value = equal_to(rank, value);
    if (has_value.gives(1)) machine = chosen(has_value, build(value), machine);
  }
  return machine;
}

Machine Atoms::equal_to(Form form, std::int64_t value, unsigned signs) {
  form.constant -= value;
  return algebra_.compared(std::move(form), signs);
}

}  // namespace metallic::proofs::finite
