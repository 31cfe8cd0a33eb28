#include "finite/digits.hpp"
#include "finite/explore.hpp"
#include "finite/scan_runs.hpp"

// Patterns and scans: both guess, and are made deterministic letter by letter.
namespace metallic::proofs::finite {
namespace {

struct Guesser {
  Key starts;
  /// Adds the states that a letter leads to. The letter has a digit for each track.
  std::function<void(std::int32_t state, const Key& letter, Key& next)> follow;
  std::function<bool(std::int32_t state)> accepts;
};

void sort_as_set(Key& states) {
  std::sort(states.begin(), states.end());
  states.erase(std::unique(states.begin(), states.end()), states.end());
}

Machine determinized(std::size_t q, const Tracks& tracks, const Guesser& guesser) {
  Key letter;
  const auto after = [&](const Key& states) {
    Key next;
    for (const std::int32_t state : states) guesser.follow(state, letter, next);
    sort_as_set(next);
    return next;
  };
  // Any number of leading zeros may have been read.
  Key start = guesser.starts;
  letter.assign(tracks.size(), 0);
  for (std::size_t known = 0; known != start.size(); sort_as_set(start)) {
    known = start.size();
    const Key more = after(start);
    start.insert(start.end(), more.begin(), more.end());
  }
  // A key is a set of states and the digits of the letter so far. At its end, -1 marks that the word so far
  // is zeros alone.
  start.push_back(-1);
  const auto step = [&](std::size_t layer, std::int32_t digit, Key& key) {
    if (key.empty()) return;
    key.push_back(digit);
    if (layer + 1 < tracks.size()) return;
    letter.assign(key.end() - std::ssize(tracks), key.end());
    key.resize(key.size() - tracks.size());
    if (key.back() < 0 && std::count(letter.begin(), letter.end(), 0) == std::ssize(letter)) return;
    std::erase(key, -1);
    key = after(key);
  };
  return minimized(explored(q, tracks, start, step, [&](KeyView states) {
    return static_cast<int>(std::any_of(states.begin(), states.end(), [&](std::int32_t state) {
      return state >= 0 && guesser.accepts(state);
    }));
  }));
}

}  // namespace

Machine matching(std::size_t q, const Pattern& pattern, const std::vector<std::int64_t>& parameters,
                 Track track) {
  const auto value = [&](const DigitName& name) {
    return name.offset + (name.parameter ? parameters[*name.parameter]
                          : name.from_q  ? static_cast<std::int64_t>(q)
                                         : 0);
  };
  const auto takes = [&](std::size_t position, std::int32_t digit) {
    const DigitClass& digits = pattern.positions[position].digits;
    return digits.complemented !=
           std::any_of(digits.ranges.begin(), digits.ranges.end(), [&](const DigitRange& range) {
             return value(range.low) <= digit && digit <= value(range.high);
           });
  };
  // A state is the position that was read last, or this one for the leading zeros.
  const auto ahead = static_cast<std::int32_t>(pattern.positions.size());
  const auto follow = [&](std::int32_t state, const Key& letter, Key& next) {
    if (state == ahead && letter[0] == 0) return next.push_back(ahead);
    for (const std::size_t position :
         state == ahead ? pattern.first : pattern.positions[static_cast<Index>(state)].follow) {
      if (takes(position, letter[0])) next.push_back(static_cast<std::int32_t>(position));
    }
  };
  const auto accepts = [&](std::int32_t state) {
    if (state != ahead) return pattern.positions[static_cast<Index>(state)].last;
    return std::any_of(pattern.first.begin(), pattern.first.end(), [&](std::size_t position) {
      return pattern.positions[position].last && takes(position, 0);
    });
  };
  return determinized(q, {track}, {{ahead}, follow, accepts});
}

Machine scanning(std::size_t q, const Scan& scan, const Tracks& arguments) {
  Tracks tracks = arguments;
  std::sort(tracks.begin(), tracks.end());
  tracks.erase(std::unique(tracks.begin(), tracks.end()), tracks.end());
  ScanRuns runs(q, scan);
  Key digits(arguments.size());
  const auto follow = [&](std::int32_t state, const Key& letter, Key& next) {
    for (std::size_t i = 0; i < arguments.size(); ++i)
      digits[i] = letter[static_cast<std::size_t>(std::find(tracks.begin(), tracks.end(), arguments[i]) -
                                                  tracks.begin())];
    const auto& moves = runs.moves(digits);
    for (auto move = std::lower_bound(moves.begin(), moves.end(), std::pair(state, 0));
         move != moves.end() && move->first == state; ++move) {
      next.push_back(move->second);
    }
  };
  return determinized(q, tracks, {runs.starts, follow, [&](std::int32_t state) -> bool {
                                    return runs.ends[static_cast<Index>(state)];
                                  }});
}

}  // namespace metallic::proofs::finite
