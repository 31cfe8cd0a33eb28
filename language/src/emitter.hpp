#pragma once

#include <functional>

#include "tree.hpp"

namespace metallic::language {

/// Checks the types of expressions, and appends the instructions that work them out. Throws `SyntaxFault`.
class Emitter {
 public:
  /// Ways out of instructions, whose destination is not yet known.
  struct Exit {
    std::size_t instruction;
    bool otherwise;
  };
  using Exits = std::vector<Exit>;
  struct Fork {
    Exits yes{};
    Exits no{};
  };

  explicit Emitter(Algorithm& algorithm) : algorithm_(algorithm) {}

  /// The instructions that follow come from this statement.
  void begin_statement(std::size_t offset, std::size_t line, std::string text = "");
  std::size_t here() const { return algorithm_.instructions.size(); }
  std::size_t emit(Instruction instruction);
  Exits jump() { return {{emit({Instruction::Kind::jump}), false}}; }
  void lead(const Exits& exits, std::size_t destination);
  std::size_t new_local(Local local);

  Fork test(const Tree& condition);
  void assign(std::size_t target, const Tree& value);
  void assign_cell(std::size_t table, const Tree& place, const Tree& value);
  void call(const Tree& call, const std::vector<std::size_t>& targets);

  /// Emits the head of a loop, and returns its number.
  std::size_t open_loop();
  void close_loop(std::size_t loop, const Exits& exits);
  /// `body` gets the number of the loop, and returns the ways out of it.
  void count(std::size_t counter, const Tree& low, const Tree& high, bool reverse,
             const std::function<Exits(std::size_t)>& body);

 private:
  bool is_table(const Tree& tree) const;
  Expr number(const Tree& tree);
  /// A local that holds the value.
  std::size_t held(const Tree& tree, const Local& like);
  std::size_t table(const Tree& tree) { return held(tree, {"", Local::Type::table}); }
  Fork compare(Expr first, Expr second, unsigned signs);
  Fork compare_tables(const Tree& comparison);
  void choose(const Fork& fork, std::size_t target, Expr yes, Expr no);
  void assign_table(std::size_t target, const Tree& value);
  void assign_list(std::size_t target, const Tree& value);

  Algorithm& algorithm_;
  std::size_t offset_ = 0;
  std::size_t line_ = 0;
  std::string text_;
};

inline void add_to(Emitter::Exits& exits, const Emitter::Exits& more) {
  exits.insert(exits.end(), more.begin(), more.end());
}

}  // namespace metallic::language
