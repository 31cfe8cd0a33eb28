#pragma once

#include <gtest/gtest.h>

#include "metallic/certify/certify.hpp"
#include "metallic/certify/format.hpp"
#include "metallic/proofs/certificate.hpp"
#include "support/program.hpp"

namespace metallic::certify {

/// Without its last line.
inline std::string body_of(const std::string& formula, const std::vector<proofs::Range>& ranges = {{}}) {
  const proofs::Certificate certificate = proofs::certificate_of(formula, ranges);
  EXPECT_EQ(certificate.why_none, "") << formula;
  return certificate.text.substr(0, certificate.text.rfind("end "));
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  EXPECT_TRUE(testing::contains(text, from)) << from << " is not in\n" << text;
  return text.replace(text.find(from), from.size(), to);
}

/// With the right checksum, so that only the proof can be at fault.
inline Report check_body(const std::string& body) { return check(body + last_line(body)); }

inline ::testing::AssertionResult is_refused(const Report& report, Outcome outcome,
                                             const std::string& cause) {
  if (report.outcome == outcome && report.certified.empty() && testing::contains(report.message, cause))
    return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure()
         << "outcome " << static_cast<int>(report.outcome) << ": " << report.message;
}

}  // namespace metallic::certify
