#include "stage.hpp"

namespace metallic::conditions {
namespace {

Task testing(const std::vector<std::pair<Linear, unsigned>>& tests) {
  Task task;
  for (const auto& test : tests) add_test(task.tests, test.first, test.second);
  return task;
}

}  // namespace

std::optional<Task> followed_by(Task first, const Task& second) {
  const std::map<std::size_t, Linear> before = first.writes;
  const auto now = [&](const Unknown& unknown) {
    const auto written = unknown.kind == Unknown::Kind::cell ? before.find(unknown.id) : before.end();
    return written == before.end() ? Linear(unknown) : written->second;
  };
  for (const auto& test : second.tests) {
    if (!add_test(first.tests, test.first.substituted(now), test.second)) return std::nullopt;
  }
  for (const auto& write : second.writes) first.writes[write.first] = write.second.substituted(now);
  return first;
}

Stage stage_at(std::size_t mark, Tasks tasks) {
  constexpr std::int64_t kFarthest = 5000;
  if (!add_test(tasks[0].tests, side_of(mark), kEqual)) return {{}, 0, 1};
  if (tasks.begin()->first < -kFarthest || tasks.rbegin()->first > kFarthest)
    throw Obstacle{"it counts more than " + std::to_string(kFarthest) + " places"};
  Stage stage{{{0, 0}}};
  for (std::int64_t offset = tasks.begin()->first; offset <= tasks.rbegin()->first; ++offset, ++stage.finish)
    stage.edges.push_back({stage.finish, stage.finish + 1, tasks[offset]});
  stage.edges.push_back({stage.finish, stage.finish});
  return stage;
}

Stage stage_of_mark(std::size_t mark, std::size_t base, std::int64_t offset) {
  return stage_at(base, {{offset, testing({{side_of(mark), kEqual}})}});
}

Stage stage_of_top(std::size_t mark, std::size_t table) {
  return {{{0, 0},
           {0, 1, testing({{side_of(mark), kEqual}, {cell_of(table), kLess | kGreater}})},
           {0, 1, testing({{side_of(mark), kEqual}, {cell_of(table), kEqual}, {side_of(kOrigin), kEqual}})},
           {1, 1, testing({{cell_of(table), kEqual}})}},
          0,
          1};
}

Stage stage_of_type(std::size_t table, Local::Type type) {
  const Linear cell = cell_of(table);
  const auto within = [&](const Linear& low, const Linear& high) {
    return testing({{cell - low, kEqual | kGreater}, {cell - high, kLess | kEqual}});
  };
  const Linear c = q_plus(-2);
  const Linear d = q_plus(-1);
  if (type == Local::Type::word) return {{{0, 0, within(0, d)}}};
  // State 1 is after d c*, and state 2 before any digit other than 0.
  return {{{0, 0, within(0, c)},
           {0, 1, within(d, d)},
           {1, 1, within(c, c)},
           {1, 0, within(0, c - 1)},
           {2, 2, within(0, 0)},
           {2, 0, within(1, c)},
           {2, 1, within(d, d)}},
          type == Local::Type::node ? 2U : 0U};
}

Stage stage_of_link(std::size_t mark, std::size_t variable) {
  const Linear digit = digit_of(variable);
  const auto from_origin = kEqual | kGreater;
  return {{{0, 0, testing({{side_of(kOrigin), kLess}})},
           {0, 0, testing({{side_of(kOrigin), from_origin}, {side_of(mark), kEqual}, {digit - 1, kEqual}})},
           {0, 0,
            testing({{side_of(kOrigin), from_origin}, {side_of(mark), kLess | kGreater}, {digit, kEqual}})}}};
}

Stage stage_of_output(std::size_t table, std::size_t variable) {
  return {
      {{0, 0, testing({{side_of(kOrigin), kLess}})},
       {0, 0,
        testing({{side_of(kOrigin), kEqual | kGreater}, {cell_of(table) - digit_of(variable), kEqual}})}}};
}

}  // namespace metallic::conditions
