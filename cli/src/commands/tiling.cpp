#include <fmt/core.h>
#include <boost/algorithm/string/case_conv.hpp>

#include <algorithm>
#include <charconv>

#include "command.hpp"
#include "metallic/ball.hpp"
#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/text.hpp"

namespace metallic::cli {
namespace {

/// Calls `visit` with each index and its row, the entries joined by commas.
template <class Visit>
void for_each_ball_row(const Ball& ball, Visit visit) {
  constexpr std::size_t kLongestEntry = sizeof("-2147483648,");
  std::vector<Ball::Index> row(static_cast<std::size_t>(ball.sides()));
  std::vector<char> text(row.size() * kLongestEntry);
  for (Ball::Index index = 0; index < ball.size(); ++index) {
    ball.fill(index, row);
    char* end = text.data();
    for (const Ball::Index entry : row) {
      end = std::to_chars(end, end + kLongestEntry, entry).ptr;
      *end++ = ',';
    }
    visit(index, std::string_view(text.data(), end - 1));
  }
}

void write_ball_csv(const Ball& ball, bool with_names, io::Output& output) {
  output.write("tile");
  for (Ball::Index side = 1; side <= ball.sides(); ++side) output.write(fmt::format(",side_{}", side));
  output.write(with_names ? ",name\n" : "\n");
  for_each_ball_row(ball, [&](Ball::Index index, std::string_view row) {
    output.write(std::to_string(index) + ",");
    output.write(row);
    if (with_names) output.write("," + to_string(ball.tile(index)));
    output.write("\n");
  });
}

void write_ball_json(const Ball& ball, bool with_names, io::Output& output) {
  output.write(fmt::format(
      R"({{"schema": 1, "p": "{}", "q": {}, "radius": {}, "sides": {}, "tiles": {}, "outside": {},)",
      ball.system().p(), static_cast<int>(ball.tiling()), ball.radius(), ball.sides(), ball.size(),
      Ball::kOutside));
  output.write("\n \"neighbours\": [");
  for_each_ball_row(ball, [&](Ball::Index index, std::string_view row) {
    output.write(index == 0 ? "\n  [" : ",\n  [");
    output.write(row);
    output.write("]");
  });
  if (with_names) {
    output.write("],\n \"names\": [");
    for (Ball::Index index = 0; index < ball.size(); ++index)
      output.write((index == 0 ? "\n  \"" : ",\n  \"") + to_string(ball.tile(index)) + "\"");
  }
  output.write("]}\n");
}

bool ball_goes_as_json(const Arguments& arguments) {
  const bool named = arguments.has("--format");
  const std::string given = boost::to_lower_copy(arguments.text(named ? "--format" : "--output"));
  if (!named) return given.ends_with(".json");
  if (given != "csv" && given != "json")
    throw Error("--format must be csv or json, not " + quote(arguments.text("--format")));
  return given == "json";
}

ExitStatus run_tiling(const Arguments& arguments) {
  const System system = parse_system(arguments.required("--p"));
  const Tiling tiling = parse_tiling(arguments.required("--q"));
  const Ball ball(system, tiling, parse_integer(arguments.required("--radius"), "--radius"));
  const auto write = ball_goes_as_json(arguments) ? write_ball_json : write_ball_csv;
  io::Output output(arguments.text("--output"));
  write(ball, arguments.has("--names"), output);
  output.finish();
  return ExitStatus::as_expected;
}

std::string tiling_footer() {
  return fmt::format(
      R"(Tile 0 is the central one, and the others follow ring by ring, counterclockwise. Sides count from 1,
counterclockwise, side 1 facing the centre. A neighbour outside the ball is {}.
Limits: {} entries (tiles times sides) and {} sides.

Examples:
  metallic tiling --p 5 --q 4 --radius 3 --names         the pentagrid {{5,4}}
  metallic tiling --p 5 --q 3 --radius 10 -o ball.json   the heptagrid {{7,3}})",
      Ball::kOutside, Ball::kMaxEntries, Ball::kMaxSides);
}

}  // namespace

Command tiling_command() {
  return {.name = "tiling",
          .summary = "Write the adjacency of a ball of tiles as CSV or JSON",
          .options = {{"--p", "P", "The p of {p,4} or {p+2,3}, from 5 up"},
                      {"--q", "Q", "4 for {p,4}, 3 for {p+2,3}"},
                      {"--radius", "R", "The most crossings from the central tile"},
                      {"--names", "", "Add each tile's SECTOR:CODE"},
                      {"--format", "FORMAT", "csv (default) or json"},
                      {"-o,--output", "FILE", "Write to FILE; the extension .json picks JSON"}},
          .footer = tiling_footer(),
          .run = run_tiling};
}

}  // namespace metallic::cli
