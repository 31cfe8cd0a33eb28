#pragma once

#include <cstddef>
#include <functional>
#include <string_view>
#include <utility>
#include <vector>

namespace metallic::kit {

/// The hashes of the first half a million lines, in 8 MiB at most. A line that comes up again at all is
/// nearly always one of those.
class SeenLines {
 public:
  /// Whether the line is new.
  bool add(std::string_view line) {
    const std::size_t hash = std::hash<std::string_view>()(line) | 1;
    std::size_t& slot = slot_of(hash);
    if (slot == hash) return false;
    if (2 * count_ == kMostSlots) return true;
    slot = hash;
    if (2 * ++count_ > slots_.size()) grow();
    return true;
  }

 private:
  static constexpr std::size_t kMostSlots = std::size_t{1} << 20;

  std::size_t& slot_of(std::size_t hash) {
    std::size_t place = (hash >> 1) % slots_.size();
    while (slots_[place] != 0 && slots_[place] != hash) place = (place + 1) % slots_.size();
    return slots_[place];
  }

  void grow() {
    for (const std::size_t hash : std::exchange(slots_, std::vector<std::size_t>(2 * slots_.size()))) {
      if (hash != 0) slot_of(hash) = hash;
    }
  }

  std::vector<std::size_t> slots_ = std::vector<std::size_t>(4);
  std::size_t count_ = 0;
};

}  // namespace metallic::kit
