#pragma once

#include "metallic/results/counterexample.hpp"
#include "pictures/drawing.hpp"

// The pictures of counterexamples. Both functions throw `Error`, saying why, if there can be none.
namespace metallic::reports {

Drawing figure_of(const std::string& p, const results::TreeFigure& figure);
Drawing figure_of(const std::string& p, const results::TileFigure& figure);

}  // namespace metallic::reports
