#pragma once

#include "metallic/meaning/evaluate.hpp"

// What the testing of a statement needs besides its truth.
namespace metallic::meaning {

/// For each input, whether an equation among the hypotheses gives it from the others. A test that drew such
/// an input would hardly ever meet them.
std::vector<bool> determined_inputs(const language::Statement& statement);

/// Fills in those inputs. False if no natural numbers meet the equations.
bool complete(const language::Statement& statement, const std::vector<bool>& determined,
              Assignment& assignment);

/// Prose, a line each: the inputs, and the value of each function and predicate that they settle.
std::vector<std::string> working(const language::Statement& statement, const Assignment& assignment);

}  // namespace metallic::meaning
