#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "metallic/language/syntax.hpp"

// An algorithm as a flat list of instructions. The interpreter runs this list and the prover reads it, so
// what is proved is what runs.
namespace metallic::language {

/// A number, or p plus a number.
struct Limit {
  std::int64_t offset = 0;
  bool adds_p = false;

  std::int64_t at(std::int64_t p) const { return offset + (adds_p ? p : 0); }
};

/// A parameter, a result or a variable.
struct Local {
  /// Up to `table` they are tables. A `node` is a code other than 0, a `number` is a code that is spelt in
  /// decimal, and a `table` may hold any integers. A `boolean` and a `tiling` are ranges.
  enum class Type { code, node, number, word, table, list, place, integer, range, boolean, tiling, tile };

  /// Empty for one that holds a value in between.
  std::string name;
  Type type;
  Limit low{};
  Limit high{};

  bool is_table() const { return type <= Type::table; }
  bool is_code() const { return type <= Type::number; }
  bool is_range() const { return type == Type::range || type == Type::boolean || type == Type::tiling; }
  bool is_scalar() const { return is_range() || type == Type::place || type == Type::integer; }
};

/// An integer.
struct Expr {
  /// `/` and `mod` round down.
  enum class Kind { literal, p, scalar, cell, top, sum, difference, product, quotient, remainder };

  Kind kind = Kind::literal;
  std::int64_t literal = 0;
  std::size_t local = 0;
  /// For a cell, its place.
  std::vector<Expr> operands{};

  bool mentions(std::size_t wanted) const;
};

struct Instruction {
  enum class Kind {
    /// target := first
    set,
    /// target(first) := second
    set_cell,
    /// target := 0
    clear,
    /// target(i) := source(i + shift) at every place i
    copy,
    /// The list target gets the table source at its head, or at its end.
    prepend,
    append,
    call,
    /// To `next` if the sign of first - second is one of `signs`, else to `otherwise`.
    branch,
    jump,
    /// The head of the loop `target`.
    loop,
    stop
  };

  Kind kind;
  std::size_t target = 0;
  Expr first{};
  Expr second{};
  std::size_t source = 0;
  int shift = 0;
  unsigned signs = 0;
  std::shared_ptr<const Algorithm> callee{};
  std::vector<std::size_t> arguments{};
  std::vector<std::size_t> results{};
  std::size_t next = 0;
  std::size_t otherwise = 0;
  std::size_t line = 0;
  /// The statement as written, for a trace.
  std::string text{};

  bool writes(std::size_t local) const;
  bool reads(std::size_t local) const;
};

/// A `requires`, an `ensures` or an `invariant`.
struct Clause {
  struct Reference {
    std::size_t local;
    /// Whether it is the value that a parameter had at the start.
    bool at_start;
  };

  /// Its first variables are the references, and its inputs are those that it mentions.
  Statement::Syntax syntax{};
  std::vector<Reference> references{};
  std::string text{};
  std::size_t line = 0;
};

/// One part of a lexicographic measure.
struct Measure {
  /// It gives the variables of the terms a meaning, and its formula mentions them.
  Clause clause{};
  /// It falls, and is not negative.
  Sum term{};
  /// If set, `term` is instead a sum of digits at the place that this variable stands for, and the sequence
  /// of these sums falls, read from the place `highest` down to 0.
  std::optional<std::size_t> place{};
  Sum highest{};
};

struct Loop {
  /// Its instructions are head..end-1.
  std::size_t head = 0;
  std::size_t end = 0;
  std::size_t line = 0;
  /// A `for` whose body leaves its counter alone.
  bool is_counted = false;
  std::vector<Clause> invariants{};
  std::vector<Measure> measures{};

  bool holds(std::size_t instruction) const { return head <= instruction && instruction < end; }
};

struct Algorithm {
  std::string name{};
  /// The parameters, the results, and then the rest.
  std::vector<Local> locals{};
  std::size_t parameters = 0;
  std::size_t results = 0;
  std::vector<Clause> preconditions{};
  std::vector<Clause> postconditions{};
  /// None for an operation.
  std::vector<Instruction> instructions{};
  /// An outer one before those inside it.
  std::vector<Loop> loops{};

  bool has_body() const { return !instructions.empty(); }
  /// Whether one of the instructions first..end-1 writes it.
  bool writes(std::size_t local, std::size_t first, std::size_t end) const;
};

}  // namespace metallic::language
