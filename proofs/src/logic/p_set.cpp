#include "metallic/proofs/p_set.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "guards/budget.hpp"

namespace metallic::proofs {
namespace {

constexpr std::int64_t kEndless = std::numeric_limits<std::int64_t>::max();

std::vector<bool> shortest_period(std::vector<bool> residues) {
  for (std::size_t period = 1; period < residues.size(); ++period) {
    if (residues.size() % period == 0 && std::equal(residues.begin() + static_cast<std::ptrdiff_t>(period),
                                                    residues.end(), residues.begin())) {
      residues.resize(period);
    }
  }
  return residues;
}

}  // namespace

PSet::PSet(const std::function<bool(std::int64_t)>& member, std::vector<std::int64_t> breaks,
           std::int64_t period) {
  std::sort(breaks.begin(), breaks.end());
  breaks.erase(std::unique(breaks.begin(), breaks.end()), breaks.end());
  // From the top down, each run grows for as long as its pattern holds.
  for (std::int64_t high = kEndless; !breaks.empty(); breaks.pop_back()) {
    const std::int64_t low = breaks.back();
    while (high >= low) {
      std::int64_t agreeing = 0;
      while (!runs_.empty() && agreeing < period && high - agreeing >= low &&
             runs_.back().repeats_at(high - agreeing) == member(high - agreeing)) {
        ++agreeing;
        Budget::tick();
      }
      if (agreeing > 0) {
        runs_.back().low = agreeing == period ? low : high - agreeing + 1;
      } else if (high - low < 2 * period) {
        runs_.push_back({high, high, {member(high)}});
      } else {
        std::vector<bool> residues(static_cast<std::size_t>(period));
        for (std::int64_t p = low; p < low + period; ++p)
          residues[static_cast<std::size_t>(p % period)] = member(p);
        runs_.push_back({low, high, shortest_period(residues)});
      }
      high = runs_.back().low - 1;
    }
  }
  std::reverse(runs_.begin(), runs_.end());
  std::erase_if(runs_, [](const Run& run) { return run.residues == std::vector{false}; });
  for (Run& run : runs_) {
    while (!run.repeats_at(run.low)) ++run.low;
    while (run.high != kEndless && !run.repeats_at(run.high)) --run.high;
  }
}

bool PSet::Run::repeats_at(std::int64_t p) const {
  return residues[static_cast<std::size_t>(p) % residues.size()];
}

std::optional<std::int64_t> PSet::first_from(std::int64_t p) const {
  for (const Run& run : runs_) {
    if (p > run.high) continue;
    for (p = std::max(p, run.low); !run.repeats_at(p);) ++p;
    return p;
  }
  return std::nullopt;
}

bool PSet::contains(std::int64_t p) const { return first_from(p) == p; }

std::string PSet::Run::describe() const {
  if (low == high) return fmt::format("p = {}", low);
  std::string text = high == kEndless ? fmt::format("p >= {}", low) : fmt::format("{} <= p <= {}", low, high);
  if (residues.size() == 1) return text;
  const auto members = std::count(residues.begin(), residues.end(), true);
  const bool all_but_one = members > 1 && members + 1 == std::ssize(residues);
  std::string list;
  for (std::size_t residue = 0; residue < residues.size(); ++residue) {
    if (residues[residue] != all_but_one) list += (list.empty() ? "" : ", ") + std::to_string(residue);
  }
  const std::string test = all_but_one ? "!= " + list : members == 1 ? "= " + list : "in {" + list + "}";
  return fmt::format("{} with p mod {} {}", text, residues.size(), test);
}

std::string PSet::describe() const {
  std::string text;
  for (const Run& run : runs_) text += (text.empty() ? "" : " or ") + run.describe();
  return text.empty() ? "no p" : text;
}

}  // namespace metallic::proofs
