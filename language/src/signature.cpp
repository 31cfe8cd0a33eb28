#include <algorithm>
#include <utility>

#include "file_parser.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"

// The names of an algorithm, their types, and the formulas about them.
namespace metallic::language {

Limit FileParser::limit() {
  const std::size_t offset = peek().offset;
  scope_ = {{"c", Sum{.p_factor = 1, .constant = -4}}, {"d", Sum{.p_factor = 1, .constant = -3}}};
  const Sum value = number_of(sum());
  if (!value.summands.empty() || value.p_factor < 0 || value.p_factor > 1 ||
      abs(value.constant) > System::kLargestP)
    throw SyntaxFault(offset, "the end of a range is a literal up to 10^18, or p plus a literal");
  return {value.constant.convert_to<std::int64_t>(), value.p_factor == 1};
}

Local FileParser::type() {
  using Type = Local::Type;
  static const std::vector<Local> named{{"code", Type::code},
                                        {"word", Type::word},
                                        {"place", Type::place},
                                        {"node", Type::node},
                                        {"number", Type::number},
                                        {"table", Type::table},
                                        {"list", Type::list},
                                        {"integer", Type::integer},
                                        {"tile", Type::tile},
                                        {"digit", Type::range, {0}, {-3, true}},
                                        {"boolean", Type::boolean, {0}, {1}},
                                        {"bool", Type::boolean, {0}, {1}},
                                        {"tiling", Type::tiling, {3}, {4}}};
  std::vector<std::string> names;
  for (const Local& known : named) {
    if (take(known.name)) return known;
    names.push_back(known.name);
  }
  const Token& first = peek();
  if (first.kind == Token::Kind::name && first.folded != "p" && first.text != "c" && first.text != "d" &&
      !definitions_.contains(first.text))
    throw SyntaxFault(first.offset, quote(first.text) + " is no type" +
                                        did_you_mean(first.text, names,
                                                     "; try code, word, place or a range such as -1 .. 1"));
  Local range{"", Type::range, limit()};
  expect("..");
  range.high = limit();
  if (range.low.at(System::kLargestP) > range.high.at(System::kLargestP))
    throw SyntaxFault(first.offset, "this range is empty");
  return range;
}

/// Such as `a, b: code`.
void FileParser::typed_names() {
  std::vector<Token> names;
  do {
    names.push_back(new_name());
  } while (take(","));
  expect(":");
  Local local = type();
  for (const Token& name : names) {
    if (name.text == "c" || name.text == "d")
      throw SyntaxFault(name.offset,
                        "in an algorithm or an operation, c and d are p-4 and p-3: choose another name");
    if (find_local(name.text)) throw SyntaxFault(name.offset, quote(name.text) + " is declared twice");
    local.name = name.text;
    begin_statement(name.offset);
    visible_.push_back(emitter_.new_local(local));
  }
}

Clause FileParser::open_clause(Moment moment) {
  const std::vector<std::string> of_file = std::exchange(parameters_, {});
  restart();
  parameters_ = of_file;
  closed_ = true;
  scope_ = {{"c", Sum{.p_factor = 1, .constant = -4}}, {"d", Sum{.p_factor = 1, .constant = -3}}};
  Clause clause{.line = line_of(peek().offset)};
  const auto add = [&](const std::string& name, std::size_t index, bool at_start) {
    const Local& local = algorithm_.locals[index];
    // Only at the start and at the end must a table of type code be one.
    const bool is_word = local.is_table() && !(local.is_code() && (at_start || moment == Moment::end));
    if (local.type == Local::Type::boolean) truths_.insert(syntax_.variables.size());
    if (local.is_table()) tables_.insert(name);
    scope_.emplace_back(name, new_variable(name, is_word));
    clause.references.push_back({index, at_start});
  };
  for (const std::size_t index : visible_) {
    const Local& local = algorithm_.locals[index];
    const bool is_parameter = index < algorithm_.parameters;
    const bool is_result = !is_parameter && index < algorithm_.parameters + algorithm_.results;
    if (local.type == Local::Type::list ||
        !(is_parameter || moment == Moment::loop || (is_result && moment == Moment::end)))
      continue;
    add(local.name, index, is_parameter && moment != Moment::loop);
    if (is_parameter) add("old(" + local.name + ")", index, true);
  }
  return clause;
}

void FileParser::close_clause(Clause& clause, const Formula& formula, std::size_t offset) {
  clause.text = phrase_from(offset);
  syntax_.failure = negation_of(formula);
  const std::vector<bool> mentioned = mentioned_variables(formula);
  for (std::size_t i = 0; i < clause.references.size(); ++i) {
    if (mentioned[i]) syntax_.inputs.push_back(i);
  }
  clause.syntax = std::move(syntax_);
  take(";");
}

Clause FileParser::clause(Moment moment) {
  const std::size_t offset = peek().offset;
  Clause parsed = open_clause(moment);
  close_clause(parsed, formula_of(equivalence()), offset);
  return parsed;
}

Measure FileParser::measure(bool increases) {
  const std::size_t offset = peek().offset;
  Measure parsed{open_clause(Moment::loop)};
  if (take("for")) {
    const std::string name = new_name().text;
    for (const char* word : {"in", "reverse", "0", ".."}) expect(word);
    parsed.highest = number_of(sum());
    expect(":");
    parsed.place = syntax_.variables.size();
    scope_.emplace_back(name, new_variable(name, false));
  } else if (increases) {
    throw SyntaxFault(offset,
                      "only a row of digits can increase: write 'increases for j in reverse 0 .. k: a(j)'");
  }
  parsed.term = (increases ? -1 : 1) * number_of(sum());
  if (!conditionals_.empty()) throw SyntaxFault(offset, "a measure cannot hold an 'if'");
  const auto is_digit_there = [&](const Summand& summand) {
    return summand.function == find_symbol("digit") && summand.arguments[0].as_variable() &&
           summand.arguments[0].as_variable() != parsed.place &&
           summand.arguments[1].as_variable() == parsed.place;
  };
  if (parsed.place && !std::all_of(parsed.term.summands.begin(), parsed.term.summands.end(), is_digit_there))
    throw SyntaxFault(offset, "this measure must be a sum of digits at the place that its 'for' names");
  const Formula mentions{.shape = Shape::conjunction,
                         .parts = {{.signs = kEqual, .arguments = {parsed.term}},
                                   {.signs = kEqual, .arguments = {parsed.highest}}}};
  close_clause(parsed.clause, mentions, offset);
  return parsed;
}

std::shared_ptr<const Algorithm> FileParser::signature_and_body(Header& header, bool has_body) {
  algorithm_ = {header.declared.name};
  visible_.clear();
  const std::size_t offset = peek().offset;
  expect("(");
  while (!take(")")) {
    if (!algorithm_.locals.empty() && !take(";") && !take(",")) expected("',' or ')'");
    typed_names();
  }
  algorithm_.parameters = algorithm_.locals.size();
  attributes(header);
  expect("returns");
  const bool bracketed = take("(");
  do {
    typed_names();
  } while (take(","));
  if (bracketed) expect(")");
  algorithm_.results = algorithm_.locals.size() - algorithm_.parameters;
  for (std::size_t i = 0; i < algorithm_.locals.size(); ++i) {
    const Local::Type type = algorithm_.locals[i].type;
    if (type == Local::Type::tile && has_body)
      throw SyntaxFault(offset, "only an operation takes or returns a tile");
    if ((type == Local::Type::list || type == Local::Type::table) && (i < algorithm_.parameters || !has_body))
      throw SyntaxFault(offset,
                        "only a result or a variable of an algorithm can be a list or a table; try word");
  }

  for (attributes(header);; attributes(header)) {
    if (take("requires")) {
      algorithm_.preconditions.push_back(clause(Moment::start));
    } else if (take("ensures")) {
      algorithm_.postconditions.push_back(clause(Moment::end));
    } else if (has_body && take("var")) {
      typed_names();
      if (algorithm_.locals.back().type == Local::Type::tile)
        throw SyntaxFault(tokens_[at_ - 1].offset, "only an operation has tiles");
      take(";");
    } else if (!has_body || !take(";")) {
      break;
    }
  }
  if (has_body) {
    if (!take("begin")) expected("an operator, 'requires', 'ensures', 'var' or 'begin'");
    statements();
    begin_statement(peek().offset);
    emitter_.emit({Instruction::Kind::stop});
    expect("end");
    if (peek().folded == "loop" || peek().folded == "if") expected("the ';' that ends the algorithm");
    if (peek().text == algorithm_.name) next();
  }
  take(";");
  return std::make_shared<Algorithm>(std::move(algorithm_));
}

}  // namespace metallic::language
