#pragma once

#include "finite/machine.hpp"
#include "guards/budget.hpp"

namespace metallic::proofs::finite {

/// For the tables of one machine in the making: 200 MB, and up to three times that while they grow.
inline void allow_cells(std::size_t count) {
  constexpr std::size_t kMostCells = 50'000'000;
  Budget::allow_memory(count, kMostCells, "cells in the tables of an automaton");
}

/// Builds the machine whose nodes are the keys that can be reached from the first of `tables[0]`.
/// `successor(layer, key, digit)` enters a key in the table of the next layer, and returns its number.
template <class Successor, class Output>
Machine explored_in(std::vector<KeyTable>& tables, std::size_t radix, const Tracks& tracks,
                    const Successor& successor, const Output& output) {
  Machine machine{radix, tracks, std::vector<std::vector<Index>>(tracks.size())};
  const auto look_at_limits = [&] {
    std::size_t cells = radix;
    for (std::size_t layer = 0; layer < tracks.size(); ++layer)
      cells += tables[layer].cells() + tables[layer].size() * radix;
    allow_cells(cells);
    Budget::allow_states(tables[0].size());
    Budget::time_left();
  };
  constexpr std::size_t kWorkPerLook = 1 << 14;
  std::size_t work = radix;
  Key key;
  while (!tracks.empty() && machine.nodes(0) < tables[0].size()) {
    for (std::size_t layer = 0; layer < tracks.size(); ++layer) {
      for (std::size_t node = machine.nodes(layer); node < tables[layer].size(); ++node) {
        key.assign(tables[layer][node].begin(), tables[layer][node].end());
        for (std::size_t digit = 0; digit < radix; ++digit) {
          if ((work += key.size() + 1) > kWorkPerLook) {
            look_at_limits();
            work = 0;
          }
          machine.layers[layer].push_back(successor(layer, key, digit));
        }
      }
    }
  }
  Budget::allow_states(tables[0].size());
  for (std::size_t state = 0; state < tables[0].size(); ++state)
    machine.outputs.push_back(output(tables[0][state]));
  return machine;
}

/// `step(layer, digit, key)` changes a key into that of the next node. The result is not minimised.
template <class Step, class Output>
Machine explored(std::size_t radix, const Tracks& tracks, const Key& start, const Step& step,
                 const Output& output) {
  std::vector<KeyTable> tables(std::max<std::size_t>(tracks.size(), 1));
  tables[0](start);
  Key next;
  const auto successor = [&](std::size_t layer, const Key& key, std::size_t digit) {
    next = key;
    step(layer, static_cast<std::int32_t>(digit), next);
    return tables[layer + 1 == tracks.size() ? 0 : layer + 1](next);
  };
  return explored_in(tables, radix, tracks, successor, output);
}

}  // namespace metallic::proofs::finite
