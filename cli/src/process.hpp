#pragma once

#include <cstddef>
#include <cstdint>

// What the program inherits from its parent: signals, standard streams and limits.
namespace metallic::cli {

/// Call it first. After it, a closed pipe ends the program quietly, a limit on file sizes is an error like a
/// full disk, and no file is opened in place of a closed standard stream.
void prepare_process();
/// After it, GMP's want of memory is a message and exit status 3, and threads go easy on a capped address
/// space.
void prepare_memory();

std::int64_t core_count();

/// `wanted`, or fewer if so many would not fit under the cap on memory (`ulimit -v`). At least 1.
std::size_t affordable_jobs(std::int64_t wanted);

}  // namespace metallic::cli
