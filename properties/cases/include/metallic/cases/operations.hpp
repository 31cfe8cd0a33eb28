#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "metallic/cases/case.hpp"

namespace metallic::cases {

/// What a word of a request or a reply stands for. A `node` is a code other than 0, and a `number` is spelt
/// in decimal. A `table` is any integers, joined by dots. The last four are for replies only.
enum class Sort {
  number,
  code,
  word,
  node,
  integer,
  tree,
  tiling,
  tile,
  strip_tile,
  boolean,
  status,
  path,
  table,
  unknown
};

struct Parameter {
  Sort sort;
  /// The variable of the domain that holds it. Those of a tile are this followed by `sector` and `node`.
  std::string variable{};
  /// The range of an integer. With no upper end it is about as large as the words are long.
  Bound low{};
  std::optional<Bound> high{};
};

struct Judgement {
  enum class Kind { right, wrong, unknown };

  Kind kind = Kind::right;
  /// A sentence, unless the reply is right.
  std::string why{};
};

/// An operation of the line protocol, with the oracles' reply. The `library` claims and the fuzzer share
/// these.
struct Operation {
  std::string name;
  Domain domain;
  /// The words of the request after p, or nothing if the case is no valid request. Null if `declared` made
  /// the domain.
  std::optional<std::string> (*arguments)(const Case&);
  /// For a valid request. Null if the oracles do not know the operation.
  std::string (*expected)(const Case&);
  /// The words of a request after p, and those of a reply.
  std::vector<Parameter> parameters{};
  std::vector<Sort> results{};
  /// If set, whether a request line is valid.
  std::function<bool(std::string_view request)> admits{};
  /// If set, it has the last word on a reply, since more than one may be right.
  std::function<Judgement(std::string_view request, std::string_view reply)> judge{};
  /// To be shown where there is no expected reply: one that `judge` accepts, or if that is empty, what it
  /// asks for.
  std::function<std::string(std::string_view request)> example{};
  std::string demand{};

  /// The protocol line, or nothing if the case is no valid request.
  std::optional<std::string> request(const Case& input) const;
};

/// The operations that every candidate is asked for, in the order of the manual.
const std::vector<Operation>& operations();
/// `distance` and `route`. A candidate gets them only when they are named, as it may never have heard of
/// them.
const std::vector<Operation>& opt_in_operations();

/// An operation with a domain that suits its parameters, whose variables it names. Two codes are often close
/// in their sum or difference, and two tiles across the border of a subtree or a sector.
Operation declared(std::string name, std::vector<Parameter> parameters, std::vector<Sort> results);

/// The operation in {p,4} for q = 4, or in {p+2,3} for q = 3. One that has no tiling stays as it is.
Operation with_tiling(Operation operation, int q);
/// The operation in some trees: `white`, `black`, one such as `white:2:3`, every placement under one root for
/// the very text `white:I:J` or `black:I:J`, or `all`. Throws `Error` for anything else.
Operation with_trees(Operation operation, std::string_view trees);
/// The least p that has such a tree. Throws as `with_trees` does.
std::int64_t least_p_with(std::string_view trees);

}  // namespace metallic::cases
