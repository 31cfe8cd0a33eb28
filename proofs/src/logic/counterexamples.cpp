#include "logic/counterexamples.hpp"

#include "automata/arithmetic.hpp"
#include "automata/sources.hpp"
#include "logic/compile.hpp"

namespace metallic::proofs {

Counterexamples::Counterexamples(const Core& core, const Statement::Syntax& syntax)
    : syntax_(syntax), recogniser_(fully_guarded(compiled(core), core.is_word)) {
  for (std::size_t i = 0; i < recogniser_.tracks.size(); ++i) {
    const Track track = recogniser_.tracks[i];
    const bool lowest = recogniser_.tracks[lowest_track(track.variable)].offset == track.offset;
    echoes_.push_back(lowest ? kZeroTrack : recogniser_.include({track.variable, track.offset - 1}));
  }
  automaton_ = *recogniser_.automaton;
  automaton_.tracks = recogniser_.tracks.size();
}

Failing Counterexamples::failing(const Cube& context) const {
  Acceptance acceptance = accepting_q(automaton_, echoes_, context);
  return {{std::move(acceptance.cubes)}, acceptance.exact};
}

std::optional<Assignment> Counterexamples::shortest_at(const Point& constants) const {
  const auto word = shortest_word(automaton_, echoes_, constants);
  if (!word) return std::nullopt;
  const std::int64_t q = constants[kSlotOfQ];
  Assignment assignment{q + 2};
  for (const std::size_t input : syntax_.inputs) {
    if (syntax_.variables[input].is_parameter) {
      const Indices code = greedy_digits(q, constants[kSlotOfQ + 1 + input]);
      assignment.digits.emplace_back(code.begin(), code.end());
    } else {
      assignment.digits.push_back(digits_of(input, *word));
    }
  }
  return assignment;
}

std::optional<Point> Counterexamples::parameters_on_tracks(Point constants) const {
  const auto word = shortest_word(automaton_, echoes_, constants);
  if (!word) return std::nullopt;
  for (const std::size_t input : syntax_.inputs) {
    if (!syntax_.variables[input].is_parameter || lowest_track(input) == recogniser_.tracks.size()) continue;
    const std::vector<Digit> digits = digits_of(input, *word);
    Prefix<std::int64_t> prefix{0, 0};
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
      prefix = prefix_step<std::int64_t>(constants[kSlotOfQ], prefix, *digit);
      if (prefix.value > kLargestLiteralForAllP) return std::nullopt;
    }
    constants[kSlotOfQ + 1 + input] = prefix.value;
  }
  return constants;
}

std::vector<Digit> Counterexamples::digits_of(std::size_t variable, const std::vector<Point>& word) const {
  std::vector<Digit> digits;
  const std::size_t track = lowest_track(variable);
  if (track == recogniser_.tracks.size()) return digits;
  for (auto i = std::ssize(word) - recogniser_.tracks[track].offset; i-- > 0;)
    digits.push_back(word[static_cast<std::size_t>(i)][track]);
  while (!digits.empty() && digits.back() == 0) digits.pop_back();
  return digits;
}

std::size_t Counterexamples::lowest_track(std::size_t variable) const {
  const std::vector<Track>& tracks = recogniser_.tracks;
  std::size_t lowest = tracks.size();
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    if (tracks[i].variable == variable &&
        (lowest == tracks.size() || tracks[i].offset < tracks[lowest].offset))
      lowest = i;
  }
  return lowest;
}

}  // namespace metallic::proofs
