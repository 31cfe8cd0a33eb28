#pragma once

#include <chrono>
#include <string>
#include <string_view>
#include <vector>

// The checker of certificates; docs/certificates.md has the format and the rules.
namespace metallic::certify {

enum class Outcome { accepted, rejected, unreadable, undecided };

/// Something that a certificate proves.
struct Certified {
  /// The text that the checker started from.
  std::string statement;
  /// Such as `for every p >= 5`.
  std::string scope;
};

struct Report {
  Outcome outcome = Outcome::accepted;
  /// Unless accepted: the line and the cause.
  std::string message{};
  /// Empty unless accepted.
  std::vector<Certified> certified{};
  /// If asked for: a script with every query that acceptance rests on. Each must be `unsat`.
  std::string smtlib{};
};

struct Options {
  std::chrono::milliseconds time = std::chrono::minutes(10);
  bool smtlib = false;
};

/// It does not throw. A step that this thread has checked before is not checked again.
Report check(std::string_view certificate, const Options& options = {});

}  // namespace metallic::certify
