#include "logic/compile.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

#include "automata/numbering.hpp"

// Bottom up. A subformula is compiled once, whatever its variables are called and however far it is shifted.
namespace metallic::proofs {
namespace {

constexpr int kNoOffset = std::numeric_limits<int>::max();

int least_offset(const Node& node) {
  int least = kNoOffset;
  for (const Track& track : node.tracks) least = std::min(least, track.offset);
  for (const Node& part : node.parts) least = std::min(least, least_offset(part));
  return least;
}

/// A text that equal subformulas share, with the variables numbered as they appear. It leaves out the
/// outermost negation.
struct CanonicalForm {
  const std::vector<bool>& is_word;
  int base;
  std::string key{};
  Numbering<std::size_t> numbers{};

  void write(std::size_t variable) {
    key += (is_word[variable] ? "w" : "n") + std::to_string(numbers(variable));
  }

  void write(const Node& node) {
    Budget::tick();
    key += node.primitive ? node.primitive->key : std::to_string(static_cast<int>(node.shape));
    key += '(';
    for (const Track& track : node.tracks) {
      write(track.variable);
      key += '+' + std::to_string(track.offset - base);
    }
    for (const Node& part : node.parts) {
      key += part.negated ? '!' : ' ';
      write(part);
    }
    if (node.shape == Shape::exists) write(node.variable);
    key += ')';
  }
};

class Compiler {
 public:
  explicit Compiler(const std::vector<bool>& is_word) : is_word_(is_word) {}

  /// The offsets of the result count from `base`.
  Recogniser compile(const Node& node, int base) {
    const int least = least_offset(node);
    CanonicalForm form{is_word_, least == kNoOffset ? base : least};
    form.write(node);
    Recogniser result = shifted_by(node, form, form.base - base);
    for (Track& track : result.tracks) track.variable = form.numbers.key(track.variable);
    return node.negated ? complement(result) : result;
  }

 private:
  /// With canonical variables.
  Recogniser shifted_by(const Node& node, CanonicalForm& form, int shift) {
    return remembered(form.key + std::to_string(shift), [&] {
      Recogniser result = shift > 0 ? shifted_by(node, form, shift - 1) : build(node, form.base);
      if (shift > 0) result.automaton = shared(shifted(*result.automaton));
      for (Track& track : result.tracks) {
        track = shift > 0 ? Track{track.variable, track.offset + 1}
                          : Track{form.numbers(track.variable), track.offset};
      }
      return result;
    });
  }

  Recogniser build(const Node& node, int base) {
    if (node.shape == Shape::atom) return atom(node, base);
    std::vector<Recogniser> parts;
    parts.reserve(node.parts.size());
    for (const Node& part : node.parts) parts.push_back(compile(part, base));
    if (node.shape == Shape::exists) return without_variable(parts.front(), node.variable, is_word_);
    if (node.shape == Shape::equivalence) return combined(parts[0], parts[1], Connective::equivalence);
    if (parts.empty()) return constant_recogniser(node.shape == Shape::conjunction);
    return folded(std::move(parts),
                  node.shape == Shape::conjunction ? Connective::conjunction : Connective::disjunction);
  }

  Recogniser atom(const Node& node, int base) {
    const Recogniser plain =
        remembered(node.primitive->key, [&] { return Recogniser{shared(node.primitive->build())}; });
    Recogniser result;
    Renaming renaming;
    for (const Track& track : node.tracks)
      renaming.push_back(result.include({track.variable, track.offset - base}));
    result.automaton = shared(renamed(*plain.automaton, renaming, result.tracks.size()));
    return fully_guarded(result, is_word_);
  }

  /// Joins next the part that widens the automaton least, and that ties its new tracks to the old.
  static Recogniser folded(std::vector<Recogniser> parts, Connective connective) {
    Recogniser result;
    const auto cost = [&](const Recogniser& part) {
      std::size_t fresh = 0;
      bool loose = false;
      for (std::size_t i = 0; i < part.tracks.size(); ++i) {
        const bool is_new = result.index_of(part.tracks[i]) == result.tracks.size();
        fresh += is_new ? 1 : 0;
        loose = loose || (is_new && !part.guarded[i]);
      }
      return std::tuple(fresh > 0 && fresh == part.tracks.size(), loose, fresh);
    };
    while (!parts.empty()) {
      Budget::time_left();
      const auto next =
          std::min_element(parts.begin(), parts.end(),
                           [&](const Recogniser& a, const Recogniser& b) { return cost(a) < cost(b); });
      result = result.automaton ? combined(result, *next, connective) : *next;
      parts.erase(next);
    }
    return result;
  }

  const std::vector<bool>& is_word_;
};

}  // namespace

Recogniser compiled(const Core& core) { return Compiler(core.is_word).compile(core.root, 0); }

}  // namespace metallic::proofs
