#include "growth/growth.hpp"

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <cmath>
#include <iomanip>
#include <sstream>

#include "growth/series.hpp"
#include "metallic/protocol.hpp"
#include "replay_command.hpp"

namespace metallic::kit {
namespace {

std::string three_digits(double number) {
  std::ostringstream text;
  text << (number < 100 ? std::defaultfloat : std::fixed) << std::setprecision(number < 100 ? 3 : 0)
       << number;
  return text.str();
}

double rounded_exponent(const Series& series) { return std::round(100 * exponent_of(series.rounds())) / 100; }

Setting setting_of(const Request& model) {
  Setting setting{model.input.p, "white", 4};
  const auto words = request_words(model.line);
  for (std::size_t i = 0; i < model.operation->parameters.size(); ++i) {
    if (model.operation->parameters[i].sort == cases::Sort::tree) setting.tree = words[i + 2];
    if (model.operation->parameters[i].sort == cases::Sort::tiling) setting.q = words[i + 2] == "3" ? 3 : 4;
  }
  return setting;
}

/// The best first: p = 7 is the least at which 0, 1, c and d all differ, with a digit between them.
std::vector<Setting> settings_for(const Options& options) {
  constexpr std::size_t kMostP = 12;
  std::vector<std::int64_t> p_values = options.p_list.listed;
  std::stable_partition(p_values.begin(), p_values.end(), [](std::int64_t p) { return p == 7; });
  p_values.resize(std::min(p_values.size(), kMostP));
  std::vector<std::string> trees{
      boost::replace_all_copy(boost::to_lower_copy(options.trees), ":i:j", ":2:2")};
  if (trees[0] == "all") trees = {"white:2:2"};
  if (trees[0].empty()) trees = {"white", "black"};
  std::vector<Setting> settings;
  for (const std::int64_t p : p_values) {
    for (const std::string& tree : trees) {
      for (const int q : {4, 3}) {
        if (options.q.value_or(q) == q)
          settings.push_back({p, boost::erase_last_copy(tree, tree.ends_with(":1:1") ? ":1:1" : ""), q});
      }
    }
  }
  return settings;
}

/// The families that the candidate answers at all, up to the first with a wrong reply.
std::vector<Series> series_of(Timer& timer, GrowthBound bound) {
  std::vector<Series> all;
  for (const Family& family : families()) {
    Series series(timer, family, bound);
    const auto& obstacle = series.obstacle();
    if (obstacle && obstacle->kind == Obstacle::Kind::invalid && !series.has_exponent()) continue;
    if (obstacle && obstacle->kind == Obstacle::Kind::declined && series.rounds().empty()) continue;
    all.push_back(std::move(series));
    if (all.back().obstacle() && all.back().obstacle()->kind == Obstacle::Kind::wrong) break;
  }
  return all;
}

results::FuzzFailure too_slow(const Series& series, const Request& example, GrowthBound bound) {
  const std::vector<Rounds> rounds = series.rounds();
  const auto at = [](const Rounds& point) {
    return three_digits(1000 * point.typical()) + " ms at " + std::to_string(point.length) + " digits";
  };
  return {example.operation->name,
          results::FailureKind::slow,
          example.line,
          name_of(bound) + " time",
          "exponent " + three_digits(rounded_exponent(series)),
          "On requests like this one, of the family '" + series.family().name + "', it takes " +
              at(rounds[rounds.size() - kFittedLengths]) + " and " + at(rounds.back()) + "."};
}

results::Growth summary_of(const std::vector<Series>& all, const Series& worst, const Timer& timer) {
  results::Growth growth{.exponent = rounded_exponent(worst), .family = worst.family().name};
  growth.note = "p = " + std::to_string(timer.setting().p) + ", up to " +
                std::to_string(worst.rounds().back().length) + " digits, " +
                (worst.is_busy() ? "processor time" : "elapsed time");
  for (const Series& series : all) {
    if (!series.has_exponent()) continue;
    auto& family =
        growth.families.emplace_back(results::FamilyGrowth{series.family().name, rounded_exponent(series)});
    for (const Rounds& point : series.rounds())
      family.timings.push_back({static_cast<std::uint64_t>(point.length), point.typical()});
  }
  return growth;
}

void conclude(Trial& trial, Timer& timer, const std::vector<Series>& all, const Candidate& candidate,
              const Options& options) {
  const GrowthBound bound = options.growth.value();
  const auto rank = [&](const Series& series) {
    return std::tuple(series.has_exponent(), bound == GrowthBound::none ? Speed::within : series.speed(),
                      series.has_exponent() ? rounded_exponent(series) : 0.0);
  };
  const Series& worst = *std::max_element(all.begin(), all.end(),
                                          [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
  const auto fail = [&](results::FuzzFailure failure, const Request& example) {
    failure.replay = replay_command({example}, "", options, candidate.command(), true);
    trial.record(std::move(failure));
  };
  if (const auto& last = all.back().obstacle(); last && last->kind == Obstacle::Kind::wrong)
    return fail(last->failure, timer.example(all.back().family()));

  const Request example = timer.example(worst.family());
  const std::string& name = example.operation->name;
  const auto hindered = std::find_if(all.begin(), all.end(), [](const Series& series) {
    return series.obstacle() && series.obstacle()->kind != Obstacle::Kind::invalid;
  });
  const std::string hindrance =
      hindered == all.end() ? "" : "; the timing stopped " + hindered->obstacle()->account;
  if (!worst.has_exponent())
    return trial.doubt("the growth of " + name + " could not be measured" + hindrance);

  results::Growth growth = summary_of(all, worst, timer);
  growth.op = name;
  growth.bound = name_of(bound);
  growth.note += hindrance;
  if (bound == GrowthBound::none) {
    growth.outcome = "measured";
  } else if (worst.speed() == Speed::beyond) {
    growth.outcome = "slow";
    fail(too_slow(worst, example, bound), example);
  } else if (std::all_of(all.begin(), all.end(),
                         [](const Series& series) { return series.speed() == Speed::within; })) {
    growth.outcome = "passed";
  } else {
    growth.outcome = "undecided";
    trial.doubt("the times of " + name + " are neither clearly " + growth.bound +
                " nor clearly worse: exponent " + three_digits(growth.exponent) + " on '" + growth.family +
                "'" + hindrance);
  }
  trial.record(std::move(growth));
}

bool time_in_some_setting(Trial& trial, Candidate& candidate, const cases::Operation& operation,
                          const std::vector<Setting>& settings, const Options& options) {
  for (const Setting& setting : settings) {
    Timer timer(trial, candidate, operation, setting, options);
    const std::vector<Series> all = series_of(timer, options.growth.value());
    if (all.empty()) continue;
    conclude(trial, timer, all, candidate, options);
    return true;
  }
  return false;
}

}  // namespace

void measure_growth(Trial& trial, Candidate& candidate, const Options& options, const Requests& models) {
  for (const Tally& tally : trial.tallies()) {
    if (trial.is_over() || tally.has_failed() || tally.cases() == 0) continue;
    const cases::Operation& operation = tally.operation();
    const auto model = std::find_if(models.begin(), models.end(),
                                    [&](const Request& each) { return each.operation == &operation; });
    const auto settings = model == models.end() ? settings_for(options) : std::vector{setting_of(*model)};
    if (!time_in_some_setting(trial, candidate, operation, settings, options))
      trial.doubt("the growth of " + operation.name +
                  " could not be measured: no long request was valid and answered");
  }
}

}  // namespace metallic::kit
