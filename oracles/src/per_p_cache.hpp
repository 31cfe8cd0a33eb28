#pragma once

#include <cstddef>
#include <cstdint>
#include <map>

namespace metallic::oracles {

/// This thread's table for p. The reference lasts until the next call for the same kind of table.
template <class Table>
Table& cached(std::int64_t p) {
  // Sampled p rarely come back, and their tables are large.
  constexpr std::size_t kMostTables = 32;
  thread_local std::map<std::int64_t, Table> tables;
  if (tables.size() >= kMostTables && !tables.contains(p)) tables.clear();
  return tables[p];
}

}  // namespace metallic::oracles
