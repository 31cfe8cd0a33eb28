#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "metallic/cases/case.hpp"

// Trees as cases. The variable `tree` is the colour of the root. Where the black son may have another place,
// `i` and `j` are its ranks under a black and a white node.
namespace metallic::cases {

struct NamedTree {
  std::string root;
  std::int64_t i = 1;
  std::int64_t j = 1;
};

/// `white`, `black:2:3` and so on, whatever p may be. Throws `Error` otherwise.
NamedTree parse_named_tree(std::string_view text);

Variable tree_variable();
/// Adds `i`, `j` and `walk` at the end, unless they are there.
void add_placement_variables(Domain& domain);

NamedTree named_tree(const Case& input);
/// The shortest spelling, or nothing if the p of the case has no such ranks.
std::optional<std::string> spell_tree(const Case& input);

}  // namespace metallic::cases
