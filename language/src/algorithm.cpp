#include "metallic/language/algorithm.hpp"

#include <algorithm>

namespace metallic::language {

bool Expr::mentions(std::size_t wanted) const {
  const bool names_local = kind == Kind::scalar || kind == Kind::cell || kind == Kind::top;
  return (names_local && local == wanted) ||
         std::any_of(operands.begin(), operands.end(),
                     [&](const Expr& inner) { return inner.mentions(wanted); });
}

bool Instruction::writes(std::size_t local) const {
  return kind < Kind::call ? target == local
                           : std::find(results.begin(), results.end(), local) != results.end();
}

bool Instruction::reads(std::size_t local) const {
  const bool joins = kind == Kind::prepend || kind == Kind::append;
  if ((joins || kind == Kind::set_cell) && target == local) return true;
  if ((joins || kind == Kind::copy) && source == local) return true;
  return first.mentions(local) || second.mentions(local) ||
         std::find(arguments.begin(), arguments.end(), local) != arguments.end();
}

bool Algorithm::writes(std::size_t local, std::size_t first, std::size_t end) const {
  for (std::size_t i = first; i < end; ++i) {
    if (instructions[i].writes(local)) return true;
  }
  return false;
}

}  // namespace metallic::language
