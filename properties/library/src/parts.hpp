#pragma once

#include <functional>
#include <string>
#include <utility>

#include "metallic/claims/claim.hpp"
#include "metallic/error.hpp"

// Claims on the library: its operations, its fast paths, and what the requests of the protocol do not reach.
namespace metallic::claims::library {

inline constexpr const char* kBeyondSolver =
    "It is compiled code with loops over whole words, which the solver does not read.";

/// Collects comparisons of the library with the truth, and keeps the first that fails.
class Findings {
 public:
  void expect(const std::string& what, const std::string& library, const std::string& truth) {
    if (library != truth && !outcome_.failed()) outcome_ = fails({library, truth, {"This is " + what + "."}});
  }
  void expect(const std::string& what, std::int64_t library, std::int64_t truth) {
    if (library != truth) expect(what, std::to_string(library), std::to_string(truth));
  }
  void expect_that(const std::string& statement, bool library, bool truth) {
    if (library != truth) expect("whether " + statement, library ? "yes" : "no", truth ? "yes" : "no");
  }
  /// `call` must throw an `Error` whose message has `cause` in it. A last `$` stands for the message's end.
  void expect_refusal(const std::string& what, const std::function<void()>& call, const std::string& cause);

  /// The case is outside the claim's hypotheses.
  void leave_out() { outcome_ = not_applicable(); }

  const Outcome& outcome() const { return outcome_; }

 private:
  Outcome outcome_ = holds();
};

/// Adds a tested claim on the library. If `compare` meets a refusal that it does not expect, the claim fails.
void add(Claims& claims, Claim claim, std::function<void(const cases::Case&, Findings&)> compare);

/// Puts their values in place of `{a}`, `{p}`, and `{p-4}` to `{p+3}`.
std::string filled_in(std::string text, std::int64_t p, const std::string& a);

void add_operations(Claims& claims);
void add_further_operations(Claims& claims);
void add_conversions(Claims& claims);
void add_scans(Claims& claims);
void add_trees(Claims& claims);
void add_tiles(Claims& claims);
void add_ball(Claims& claims);
void add_walker(Claims& claims);
void add_spellings(Claims& claims);
void add_refusals(Claims& claims);
void add_letters(Claims& claims);
void add_values(Claims& claims);
void add_limits(Claims& claims);

}  // namespace metallic::claims::library
