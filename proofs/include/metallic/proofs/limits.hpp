#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace metallic::proofs {

/// Numbers that one automaton for every p reads side by side.
inline constexpr std::size_t kMaxTracks = 13;

struct Limits {
  std::chrono::milliseconds time = std::chrono::seconds(60);
  /// Of one automaton.
  std::size_t states = 100'000;
  /// With a value, the first few p are tried first, and after a refutation only this long is spent on finding
  /// all the p that fail. Without, what is found does not depend on the speed of the machine.
  std::optional<std::chrono::milliseconds> patience{};
  /// Is told each method as it starts, in the thread that decides.
  std::function<void(const std::string&)> progress{};
};

}  // namespace metallic::proofs
