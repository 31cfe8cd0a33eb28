#include <fmt/format.h>
#include <boost/algorithm/string/case_conv.hpp>

#include <filesystem>
#include <map>
#include <utility>

#include "command.hpp"
#include "messages.hpp"
#include "metallic/ball_file.hpp"
#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/text.hpp"
#include "tiling_option.hpp"

namespace metallic::cli {
namespace {

constexpr const char* kBallFormats = "csv, json, edges, mtx or graphml";

BallFormat ball_format_of(const Arguments& arguments) {
  static const std::map<std::string, BallFormat> formats{
      {"csv", BallFormat::csv},        {"json", BallFormat::json},         {"edges", BallFormat::edges},
      {"edgelist", BallFormat::edges}, {"mtx", BallFormat::matrix_market}, {"graphml", BallFormat::graphml}};
  const std::string extension = std::filesystem::path(arguments.text("--output")).extension().string();
  const std::string given = arguments.text("--format", extension);
  const std::string name = boost::to_lower_copy(given.substr(given.starts_with('.') ? 1 : 0));
  if (formats.contains(name)) return formats.at(name);
  if (arguments.has("--format"))
    throw Error(fmt::format("--format must be {}, not {}", kBallFormats, quote(given)));
  if (!name.empty() && name != "txt") {
    complain(fmt::format("no format has the extension {}, so the file is CSV; --format may be {}",
                         quote(given), kBallFormats));
  }
  return BallFormat::csv;
}

ExitStatus run_tiling(const Arguments& arguments) {
  const TilingSymbol symbol = tiling_of(arguments);
  const Ball ball(symbol.system, symbol.tiling, parse_integer(arguments.required("--radius"), "--radius"));
  const BallFile file{ball_format_of(arguments), arguments.has("--names"), arguments.has("--coordinates")};
  io::Output output(arguments.text("--output"));
  bool started = false;
  write_ball(ball, file, [&](std::string_view text) {
    if (!std::exchange(started, true))
      name_the_tiling(arguments, symbol,
                      fmt::format(", and the ball has {} tile{}", ball.size(), ball.size() == 1 ? "" : "s"));
    output.write(text);
  });
  output.finish();
  return ExitStatus::as_expected;
}

std::string tiling_footer() {
  return fmt::format(
      R"(Tile 0 is the central one, and the others follow ring by ring, counterclockwise. Sides count from 1,
counterclockwise, side 1 facing the centre. In CSV and JSON, a neighbour outside the ball is {}; edges,
mtx (Matrix Market) and graphml hold only the pairs inside the ball, and are the ones for graph libraries.
Limits: {} entries (tiles times sides) and {} sides.

Examples:
  metallic tiling --tiling 5,4 --radius 3 --names                        the pentagrid
  metallic tiling --tiling 7,3 --radius 8 --coordinates -o ball.graphml  the heptagrid)",
      Ball::kOutside, Ball::kMaxEntries, Ball::kMaxSides);
}

}  // namespace

Command tiling_command() {
  return {.name = "tiling",
          .summary = "Write a ball of tiles as a table, a graph or a matrix",
          .options = {tiling_option(),
                      {"--p", "P", "The p of {p,4} or {p+2,3}, from 5 up"},
                      {"--q", "Q", "4 for {p,4}, 3 for {p+2,3}"},
                      {"--radius", "R", "The most crossings from the central tile"},
                      {"--names", "", "Add each tile's SECTOR:CODE"},
                      {"--coordinates", "", "Add x and y, each tile's centre in the Poincare disc"},
                      {"--format", "FORMAT", "csv (default), json, edges, mtx or graphml"},
                      {"-o,--output", "FILE", "Write to FILE, whose extension picks the format"}},
          .footer = tiling_footer(),
          .run = run_tiling};
}

}  // namespace metallic::cli
