#pragma once

#include <gtest/gtest.h>

#include "metallic/kit/check.hpp"

namespace metallic::kit {

inline ::testing::AssertionResult passes(const Report& report) {
  return ::testing::AssertionResult(report.passed()) << "\n" << report;
}

/// `EXPECT_TRUE(passes("add", my_add))` prints the shrunk request if it fails.
template <class Callable>
::testing::AssertionResult passes(const std::string& operation, Callable callable,
                                  const Options& options = {}) {
  return passes(check(operation, std::move(callable), options));
}

}  // namespace metallic::kit
