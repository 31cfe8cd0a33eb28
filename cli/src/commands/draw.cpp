#include "metallic/reports/draw.hpp"

#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "shared_options.hpp"
#include "tiling_option.hpp"

namespace metallic::cli {
namespace {

/// Options of the other kind of picture would otherwise be ignored without a word.
void refuse_options(const Arguments& arguments, std::initializer_list<const char*> names) {
  for (const char* name : names) {
    if (arguments.has(name)) throw Error(name + (" is no option of draw " + arguments.positional[0]));
  }
}

std::string tree_picture(const Arguments& arguments) {
  refuse_options(arguments, {"--tiling", "--q", "--colour", "--from", "--tile", "--centre", "--radius",
                             "--branches", "--no-labels"});
  const System system = parse_system(arguments.required("--p"));
  const PlacedTree tree = parse_placed_tree(system, arguments.text("--tree", "white"));
  reports::TreeView view{.system = system, .tree = tree.root, .placement = tree.placement};
  view.levels = static_cast<std::size_t>(arguments.integer("--levels", 2, 0, 20));
  view.sons = arguments.integer("--sons", view.sons, 3, 1000);
  if (arguments.has("--node")) view.node = parse_code(system, arguments.text("--node"));
  return reports::draw(view);
}

reports::Colouring colouring_named(const std::string& name) {
  if (name == "sector") return reports::Colouring::sector;
  if (name == "status") return reports::Colouring::status;
  if (name == "strip") return reports::Colouring::strip;
  throw Error("--colour must be sector, status or strip, not " + quote(name));
}

std::string tiling_picture(const Arguments& arguments) {
  refuse_options(arguments, {"--tree", "--levels", "--sons", "--node"});
  if (arguments.has("--from") && !arguments.has("--tile"))
    throw Error("--from needs --to, where the route ends");
  const TilingSymbol symbol = tiling_of(arguments, "4");
  const System system = symbol.system;
  reports::TilingView view{.system = system,
                           .tiling = symbol.tiling,
                           .colouring = colouring_named(arguments.text("--colour", "sector")),
                           .labels = !arguments.has("--no-labels"),
                           .branches = arguments.has("--branches")};
  if (arguments.has("--from")) view.from = parse_tile(system, arguments.text("--from"));
  if (arguments.has("--tile")) view.tile = parse_tile(system, arguments.text("--tile"));
  if (arguments.has("--centre")) view.centre = parse_tile(system, arguments.text("--centre"));
  if (arguments.has("--radius"))
    view.radius = static_cast<std::size_t>(arguments.integer("--radius", 0, 0, 1000));
  return reports::draw(view);
}

ExitStatus run_draw(const Arguments& arguments) {
  const std::string what = arguments.positional.size() == 1 ? arguments.positional[0] : "";
  if (what != "tree" && what != "tiling") throw Error("say what to draw: 'draw tree' or 'draw tiling'");
  const std::string path = arguments.text("--output");
  for (const char* extension : {".png", ".jpg", ".jpeg", ".pdf", ".eps"}) {
    if (path.ends_with(extension))
      throw Error("draw writes SVG only, so " + quote(path) + " would be misnamed");
  }
  io::write_file(path, what == "tree" ? tree_picture(arguments) : tiling_picture(arguments));
  if (what == "tiling" && arguments.has("--q")) name_the_tiling(arguments, tiling_of(arguments));
  return ExitStatus::as_expected;
}

}  // namespace

Command draw_command() {
  return {.name = "draw",
          .summary = "Draw a tree or a tiling as SVG",
          .positional = "WHAT",
          .positional_help = "tree or tiling",
          .positional_choices = {"tree", "tiling"},
          .options = {{"--p", "P", "5 to 10^18 for a tree; a tiling may have 128 sides at most"},
                      {"--tree", "TREE",
                       "tree: white (default) or black; white:I:J or black:I:J places the black son"},
                      {"--levels", "N", "tree: the last level drawn in full (default: 2)"},
                      {"--sons", "N", "tree: of more sons than N, leave out the middle ones (default: 7)"},
                      {"--node", "CODE", "tree: highlight this node and its path"},
                      tiling_option(),
                      {"--q", "Q", "tiling: 4 for {p,4} (default), 3 for {p+2,3}"},
                      {"--color,--colour", "BY", "tiling: sector (default), status or strip"},
                      {"--to,--tile", "TILE", "tiling: highlight this tile and a shortest route to it"},
                      {"--from", "TILE", "tiling: where that route starts (default: the central tile)"},
                      {"--center,--centre", "TILE", "tiling: the tile in the middle of the disc"},
                      {"--radius", "R", "tiling: only tiles within R crossings of the middle"},
                      {"--branches", "", "tiling: join each tile to its father"},
                      {"--no-labels", "", "tiling: leave out the names of the tiles"},
                      {"-o,--output", "FILE", "Write to FILE"}},
          .footer = R"(Examples:
  metallic draw tree --p 5 --tree black --levels 3 -o tree.svg
  metallic draw tree --p 6 --tree white:2:3 -o placed.svg
  metallic draw tiling --tiling 7,3 --from 1:1.0.1 --to 3:2.1 -o route.svg
  metallic draw tiling --p 6 --colour strip --branches -o strips.svg)",
          .run = run_draw};
}

}  // namespace metallic::cli
