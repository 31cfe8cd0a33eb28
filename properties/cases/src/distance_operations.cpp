#include <charconv>

#include "metallic/cases/numbers.hpp"
#include "metallic/cases/reading.hpp"
#include "metallic/cases/tiles.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"
#include "tile_groups.hpp"

namespace metallic::cases {
namespace {

const Operation& pair_of_tiles() {
  static const Operation pair = declared("", {{Sort::tiling}, {Sort::tile}, {Sort::tile}}, {});
  return pair;
}

std::vector<oracles::Tile> ends_of(const Case& in) {
  const auto& parameters = pair_of_tiles().parameters;
  return tile_group(in, {parameters[1].variable, parameters[2].variable}).value();
}

std::string distance_reply(const Case& in) {
  const auto ends = ends_of(in);
  return std::to_string(tiling_of(in).distance(ends[0], ends[1]));
}

std::string route_reply(const Case& in) {
  const auto ends = ends_of(in);
  return spell_path(tiling_of(in).route(ends[0], ends[1]));
}

/// Nothing unless they are sides of the tiling, joined by dots.
std::optional<std::vector<std::int64_t>> sides_in(std::string_view reply, const oracles::Tiling& tiling) {
  std::vector<std::int64_t> sides;
  if (reply == "0") return sides;
  const char* const end = reply.data() + reply.size();
  for (const char* next = reply.data();; ++next) {
    next = std::from_chars(next, end, sides.emplace_back()).ptr;
    if (sides.back() < 1 || sides.back() > tiling.side_count() || (next != end && *next != '.')) return {};
    if (next == end) return sides;
  }
}

Judgement judge_route(std::string_view request, std::string_view reply) {
  const auto wrong = [](const std::string& why) { return Judgement{Judgement::Kind::wrong, why}; };
  const auto words = request_words(request);
  const Case input = read_case(pair_of_tiles(), std::span(words).subspan(1));
  const oracles::Tiling tiling = tiling_of(input);
  const auto ends = ends_of(input);
  const auto sides = sides_in(reply, tiling);
  if (!sides) return wrong("The route has a side outside 1.." + std::to_string(tiling.side_count()) + ".");
  const std::int64_t distance = tiling.distance(ends[0], ends[1]);
  if (std::ssize(*sides) != distance) {
    return wrong("The route has length " + std::to_string(sides->size()) + ", but the distance is " +
                 std::to_string(distance) + ". Any shortest route passes.");
  }
  const oracles::Tile end = tiling.follow(ends[0], *sides);
  if (end == ends[1]) return {};
  return wrong("The route ends at " + quote(spell_tile(input.p, end)) +
               ". Each side is numbered in the tile it leaves.");
}

Operation between_tiles(const std::string& name, Sort result, std::string (*expected)(const Case&)) {
  Operation operation = pair_of_tiles();
  operation.name = name;
  operation.results = {result};
  operation.expected = expected;
  if (result == Sort::path) operation.judge = judge_route;
  return operation;
}

}  // namespace

const std::vector<Operation>& opt_in_operations() {
  static const std::vector<Operation> all{between_tiles("distance", Sort::integer, distance_reply),
                                          between_tiles("route", Sort::path, route_reply)};
  return all;
}

}  // namespace metallic::cases
