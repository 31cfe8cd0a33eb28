#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "metallic/kit/check.hpp"

namespace metallic::kit {

/// Runs the one case that the bytes choose from the generators, and shrinks it if it fails. Any bytes will
/// do, and a small change in them is mostly a small change in the case. The report has no cases if the
/// bytes give no valid request.
Report check_bytes(const cases::Operation& operation, const LineFunction& function,
                   std::span<const std::uint8_t> bytes, const Options& options = {});

/// As `check_bytes`, but prints a failure on standard error and aborts, which is what libFuzzer looks for.
void abort_on_failure(const cases::Operation& operation, const LineFunction& function,
                      std::span<const std::uint8_t> bytes);

}  // namespace metallic::kit

/// Defines libFuzzer's entry point: `METALLIC_LIBFUZZER("add", my_add)`. See `speaking` for the callable.
#define METALLIC_LIBFUZZER(name, ...)                                                 \
  extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) { \
    static const auto& operation = ::metallic::kit::operation_named(name);            \
    static const auto function = ::metallic::kit::speaking(operation, __VA_ARGS__);   \
    ::metallic::kit::abort_on_failure(operation, function, {data, size});             \
    return 0;                                                                         \
  }
