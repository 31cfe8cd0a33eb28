#pragma once

#include <atomic>

// Lets a long command stop at SIGINT or SIGTERM and still deliver what it has.
namespace metallic::cli {

/// From now on either signal only sets the returned flag. Another one, a second or more later, ends the
/// program at once. A signal that the parent ignores stays ignored.
const std::atomic<bool>& catch_interrupts();

bool interrupted();

/// Ends the program by the signal that was caught, if one was, so that a shell's loop stops too.
void die_if_interrupted();

}  // namespace metallic::cli
