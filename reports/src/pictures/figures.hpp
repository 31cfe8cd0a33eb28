#pragma once

#include "metallic/results/counterexample.hpp"
#include "pictures/drawing.hpp"

// The pictures of counterexamples. Both functions throw `Error`, saying why, if there can be none.
namespace metallic::reports {

Drawing figure_of(const std::string& p, const results::TreeFigure& figure);
/// Tiles are named by strip if `context`, the text beside the picture, names the middle one so.
Drawing figure_of(const std::string& p, const results::TileFigure& figure, const std::string& context);

}  // namespace metallic::reports
