#include "file_parser.hpp"
#include "metallic/text.hpp"

namespace metallic::language {

void FileParser::begin_statement(std::size_t offset) { emitter_.begin_statement(offset, line_of(offset)); }

void FileParser::expect_end(std::string_view what) {
  if (peek().folded != "end" || ahead(1).folded != what) {
    const std::string found =
        peek().folded == "end" && ahead(1).kind == Token::Kind::name ? "end " + ahead(1).text : peek().text;
    throw SyntaxFault(peek().offset, "expected 'end " + std::string(what) + "', found " +
                                         (found.empty() ? "the end" : quote(found)));
  }
  next();
  next();
}

void FileParser::statements() {
  descend();
  const auto ends = [](const Token& token) {
    return token.kind == Token::Kind::end || token.folded == "end" || token.folded == "else" ||
           token.folded == "elsif";
  };
  while (!ends(peek())) {
    statement();
    expect(";");
  }
  --depth_;
}

void FileParser::statement() {
  const std::size_t offset = peek().offset;
  begin_statement(offset);
  if (take("if")) {
    conditional();
  } else if (peek().folded == "while" || peek().folded == "loop") {
    while_loop();
  } else if (take("for")) {
    for_loop();
  } else if (take("exit")) {
    if (loop_exits_.empty())
      throw SyntaxFault(offset, "'exit' stands in no loop; 'return' ends the algorithm");
    if (!take("when")) return add_to(loop_exits_.back(), emitter_.jump());
    const Emitter::Fork fork = emitter_.test(expression());
    add_to(loop_exits_.back(), fork.yes);
    emitter_.lead(fork.no, emitter_.here());
  } else if (take("return")) {
    if (peek().folded != ";")
      throw SyntaxFault(peek().offset, "'return' takes no value: assign to the result first");
    emitter_.emit({Instruction::Kind::stop});
  } else if (!take("null")) {
    assignment();
  }
}

void FileParser::conditional() {
  Emitter::Exits done;
  do {
    begin_statement(peek().offset);
    const Emitter::Fork fork = emitter_.test(expression());
    expect("then");
    emitter_.lead(fork.yes, emitter_.here());
    statements();
    add_to(done, emitter_.jump());
    emitter_.lead(fork.no, emitter_.here());
  } while (take("elsif"));
  if (take("else")) statements();
  expect_end("if");
  emitter_.lead(done, emitter_.here());
}

Emitter::Exits FileParser::loop_body(std::size_t loop) {
  for (;;) {
    if (take("invariant")) {
      algorithm_.loops[loop].invariants.push_back(clause(Moment::loop));
    } else if (peek().folded == "decreases" || peek().folded == "increases") {
      algorithm_.loops[loop].measures.push_back(measure(next().folded == "increases"));
    } else {
      break;
    }
  }
  expect("loop");
  loop_exits_.emplace_back();
  statements();
  expect_end("loop");
  Emitter::Exits exits = std::move(loop_exits_.back());
  loop_exits_.pop_back();
  return exits;
}

void FileParser::while_loop() {
  const std::size_t loop = emitter_.open_loop();
  Emitter::Fork fork = take("while") ? emitter_.test(expression()) : Emitter::Fork{};
  emitter_.lead(fork.yes, emitter_.here());
  add_to(fork.no, loop_body(loop));
  emitter_.close_loop(loop, fork.no);
}

void FileParser::for_loop() {
  const Token name = new_name();
  expect("in");
  bool reverse = take("reverse");
  const bool bracketed = take("[");
  const Tree low = arithmetic(true);
  expect("..");
  const Tree high = arithmetic(true);
  if (bracketed) expect("]");
  if (!reverse && take("in")) {
    expect("reverse");
    reverse = true;
  }
  const std::optional<std::size_t> declared = find_local(name.text);
  if (declared ? algorithm_.locals[*declared].type != Local::Type::place
               : name.text == "c" || name.text == "d")
    throw SyntaxFault(name.offset, "the counter " + quote(name.text) + " must be a new name or a place");
  if (!declared) visible_.push_back(emitter_.new_local({name.text, Local::Type::place}));
  emitter_.count(declared.value_or(visible_.back()), low, high, reverse,
                 [&](std::size_t loop) { return loop_body(loop); });
  if (!declared) visible_.pop_back();
}

void FileParser::assignment() {
  const std::size_t offset = peek().offset;
  if (peek().kind != Token::Kind::name) expected("a statement");
  std::vector<Tree> targets{named_operand()};
  while (take(",")) targets.push_back(named_operand());
  if (peek().folded == "=") throw SyntaxFault(peek().offset, "an assignment is written ':='");
  expect(":=");
  const Tree value = expression();
  emitter_.begin_statement(offset, line_of(offset), phrase_from(offset));
  if (targets.size() == 1 && targets[0].kind == Tree::Kind::cell)
    return emitter_.assign_cell(targets[0].local, targets[0].operands[0], value);
  std::vector<std::size_t> locals;
  for (const Tree& target : targets) {
    if (target.kind != Tree::Kind::local)
      throw SyntaxFault(target.offset, "only a variable or one digit of a table can be assigned");
    locals.push_back(target.local);
  }
  if (locals.size() > 1 && !value.callee) throw SyntaxFault(value.offset, "only a call gives several values");
  value.callee ? emitter_.call(value, locals) : emitter_.assign(locals.front(), value);
}

}  // namespace metallic::language
