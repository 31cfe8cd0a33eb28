#pragma once

#include <cstddef>
#include <unordered_map>
#include <vector>

namespace metallic::proofs {

using Indices = std::vector<std::size_t>;

struct HashOfIndices {
  std::size_t operator()(const Indices& indices) const {
    std::size_t hash = indices.size();
    for (const std::size_t index : indices) hash = (hash ^ index) * 0x100000001B3ULL + (hash >> 29);
    return hash;
  }
};

/// Numbers keys from 0 as they are first seen.
template <class Key, class Hash = std::hash<Key>>
class Numbering {
 public:
  std::size_t operator()(const Key& key) {
    const auto entry = numbers_.try_emplace(key, keys_.size());
    if (entry.second) keys_.push_back(&entry.first->first);
    return entry.first->second;
  }

  /// The reference stays valid.
  const Key& key(std::size_t number) const { return *keys_[number]; }
  std::size_t size() const { return keys_.size(); }

 private:
  std::unordered_map<Key, std::size_t, Hash> numbers_;
  std::vector<const Key*> keys_;
};

using SetNumbering = Numbering<Indices, HashOfIndices>;

}  // namespace metallic::proofs
