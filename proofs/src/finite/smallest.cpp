#include <map>
#include <queue>

#include "finite/cases.hpp"
#include "finite/explore.hpp"

// A tuple costs its sum, then its values, as the digits of one number. That cost adds up along a word, so
// among the words of one length the least cost that remains is known at each node, and a best-first search
// never strays.
namespace metallic::proofs::finite {
namespace {

/// Which nodes can still reach acceptance. A step reads one digit, and steps are counted from the low end.
class Prospects {
 public:
  explicit Prospects(const Machine& machine) : machine_(machine), accepting_(1) {
    for (const int output : machine.outputs) accepting_[0].push_back(output != 0);
  }

  std::size_t layer_at(std::size_t steps) const {
    const std::size_t depth = machine_.tracks.size();
    return (depth - steps % depth) % depth;
  }

  bool accepts(std::size_t steps, Index node) {
    while (accepting_.size() <= steps) {
      const std::size_t layer = layer_at(accepting_.size());
      std::vector<bool> row(machine_.nodes(layer));
      for (std::size_t from = 0; from < row.size(); ++from) {
        Budget::tick();
        for (std::size_t digit = 0; digit < machine_.radix && !row[from]; ++digit)
          row[from] = accepting_.back()[machine_.next(layer, from, digit)];
      }
      allow_cells((bits_ += row.size()) / 32);
      accepting_.push_back(std::move(row));
    }
    return accepting_[steps][node];
  }

 private:
  const Machine& machine_;
  std::vector<std::vector<bool>> accepting_;
  std::size_t bits_ = 0;
};

/// Whether it accepts a tuple with more than `length` digits on some track.
bool has_longer(const Machine& machine, std::size_t length) {
  const std::size_t depth = machine.tracks.size();
  const std::vector<std::vector<char>> dead = dead_nodes(machine);
  // The live nodes after a first letter that is not all zeros.
  std::vector<bool> reached(machine.nodes(0));
  Index after_zeros = 0;
  for (std::size_t step = 0; step < (length + 1) * depth; ++step) {
    const std::size_t layer = step % depth;
    const std::size_t target = (step + 1) % depth;
    std::vector<bool> next(machine.nodes(target));
    const auto follow = [&](std::size_t node, std::size_t first_digit) {
      Budget::tick();
      for (std::size_t digit = first_digit; digit < machine.radix; ++digit) {
        const Index successor = machine.next(layer, node, digit);
        if (dead[target][successor] == 0) next[successor] = true;
      }
    };
    for (std::size_t node = 0; node < reached.size(); ++node) {
      if (reached[node]) follow(node, 0);
    }
    if (step < depth) {
      follow(after_zeros, 1);
      after_zeros = machine.next(layer, after_zeros, 0);
    }
    reached = std::move(next);
  }
  return std::find(reached.begin(), reached.end(), true) != reached.end();
}

/// Among the tuples of at most `length` digits, of which there is one.
class BestFirst {
 public:
  BestFirst(const Machine& machine, Prospects& prospects, const std::vector<Number>& weights,
            std::size_t length)
      : machine_(machine),
        prospects_(prospects),
        weights_(weights),
        steps_(length * machine.tracks.size()),
        least_(steps_ + 1) {
    const Number base = 2 * weights[length];
    const auto depth = static_cast<unsigned>(machine.tracks.size());
    for (unsigned track = 0; track < depth; ++track)
      prices_.push_back(pow(base, depth) + pow(base, depth - 1 - track));
    cells_per_cost_ = kCellsPerEntry + msb(prices_[0]) / 16;
    least_[steps_][0] = 0;
    for (std::size_t left = steps_; left > 0; --left) {
      for (const auto& entry : least_[left])
        for_each_move(left, entry.first,
                      [&](std::size_t, Index next) { least_[left - 1].try_emplace(next, 0); });
      allow_cells(cells_ += least_[left - 1].size() * cells_per_cost_);
    }
    for (std::size_t left = 1; left <= steps_; ++left) {
      for (auto& entry : least_[left]) {
        entry.second = -1;
        for_each_move(left, entry.first, [&](std::size_t digit, Index next) {
          const Number cost = cost_from(left, digit, next);
          if (entry.second < 0 || cost < entry.second) entry.second = cost;
        });
      }
    }
  }

  std::vector<Tuple> first(std::size_t count) {
    std::vector<Tuple> tuples;
    // The cost of the best tuple that starts with a prefix, and that prefix.
    using Entry = std::pair<Number, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    prefixes_ = {{0, steps_, 0, 0}};
    open.emplace(least_[steps_][0], 0);
    while (!open.empty() && tuples.size() < count) {
      const Entry best = open.top();
      open.pop();
      const Prefix prefix = prefixes_[best.second];
      if (prefix.left == 0) {
        tuples.push_back(tuple_of(best.second));
        cells_ += 2 * steps_ + cells_per_cost_;
        continue;
      }
      const Number spent = best.first - least_[prefix.left][prefix.node];
      for_each_move(prefix.left, prefix.node, [&](std::size_t digit, Index next) {
        open.emplace(spent + cost_from(prefix.left, digit, next), prefixes_.size());
        prefixes_.push_back({best.second, prefix.left - 1, next, static_cast<Index>(digit)});
      });
      allow_cells(cells_ + open.size() * cells_per_cost_ + prefixes_.size() * sizeof(Prefix) / sizeof(Index));
    }
    return tuples;
  }

 private:
  static constexpr std::size_t kCellsPerEntry = 16;

  struct Prefix {
    std::size_t shorter;
    std::size_t left;
    Index node;
    Index digit;
  };

  template <class Visit>
  void for_each_move(std::size_t left, Index node, const Visit& visit) {
    for (std::size_t digit = 0; digit < machine_.radix; ++digit) {
      Budget::tick();
      const Index next = machine_.next(prospects_.layer_at(left), node, digit);
      if (prospects_.accepts(left - 1, next)) visit(digit, next);
    }
  }

  Number cost_from(std::size_t left, std::size_t digit, Index next) const {
    const Number& weight = weights_[(left - 1) / machine_.tracks.size()];
    return weight * digit * prices_[prospects_.layer_at(left)] + least_[left - 1].at(next);
  }

  Tuple tuple_of(std::size_t prefix) const {
    const std::size_t depth = machine_.tracks.size();
    Tuple tuple{std::vector<Digits>(depth), std::vector<Number>(depth)};
    for (std::size_t step = 0; step < steps_; ++step, prefix = prefixes_[prefix].shorter) {
      const std::size_t track = prospects_.layer_at(step + 1);
      tuple.digits[track].push_back(prefixes_[prefix].digit);
      tuple.values[track] += weights_[step / depth] * prefixes_[prefix].digit;
    }
    for (Digits& digits : tuple.digits) {
      while (!digits.empty() && digits.back() == 0) digits.pop_back();
    }
    return tuple;
  }

  const Machine& machine_;
  Prospects& prospects_;
  const std::vector<Number>& weights_;
  std::size_t steps_;
  /// By the steps that are left, for each node on an accepted word.
  std::vector<std::map<Index, Number>> least_;
  std::vector<Number> prices_;
  std::vector<Prefix> prefixes_;
  std::size_t cells_per_cost_ = 0;
  std::size_t cells_ = 0;
};

}  // namespace

std::vector<Tuple> smallest_tuples(const Machine& machine, const Numeration& numeration, std::size_t count) {
  if (!machine.gives(1)) return {};
  if (machine.tracks.empty()) return {Tuple{}};
  Prospects prospects(machine);
  std::size_t shortest = 0;
  while (!prospects.accepts(shortest * machine.tracks.size(), 0)) ++shortest;
  for (std::size_t more = 1;; more *= 2) {
    const std::size_t length = shortest + more;
    const std::vector<Number> weights = numeration.weights(length + 1);
    std::vector<Tuple> tuples = BestFirst(machine, prospects, weights, length).first(count);
    Number sum = 0;
    for (const Number& value : tuples.back().values) sum += value;
    if ((tuples.size() == count && sum < weights[length]) || !has_longer(machine, length)) return tuples;
  }
}

}  // namespace metallic::proofs::finite
