#include "memory.hpp"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <new>
#include <stdexcept>

namespace metallic::bench {
namespace {

Allocated allocated_so_far;

}  // namespace

double peak_megabytes(const std::function<void()>& work) {
  const pid_t child = fork();
  if (child == 0) {
    work();
    _exit(0);
  }
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0)
    throw std::runtime_error("the process that measures memory failed");
  return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

Allocated allocated_by(const std::function<void()>& work) {
  allocated_so_far = {};
  work();
  return allocated_so_far;
}

}  // namespace metallic::bench

// Kept out of line, or the compiler would see `free` paired with `new` and warn.
[[gnu::noinline]] void* operator new(std::size_t bytes) {
  ++metallic::bench::allocated_so_far.calls;
  metallic::bench::allocated_so_far.bytes += bytes;
  if (void* memory = std::malloc(bytes == 0 ? 1 : bytes)) return memory;
  throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept { std::free(memory); }
