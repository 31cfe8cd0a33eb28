#pragma once

#include <cstddef>
#include <functional>

namespace metallic::bench {

/// The peak resident memory, in units of 10^6 bytes, of a child process that does the work. The child starts
/// as a copy of this process, so call it before the benchmarks have grown the heap.
double peak_megabytes(const std::function<void()>& work);

struct Allocated {
  std::size_t calls = 0;
  std::size_t bytes = 0;
};

/// What the work asks of `operator new`.
Allocated allocated_by(const std::function<void()>& work);

}  // namespace metallic::bench
