#pragma once

#include <string>
#include <vector>

namespace metallic::testing {

/// A true statement, and a false one that is much like it.
struct NearMiss {
  std::string truth;
  std::string falsehood;
};

/// From the cheapest on. Together they need every rule and every kind of relation.
inline const std::vector<NearMiss> kNearMisses{
    {"exists h: n = 2 * h or n = 2 * h + 1", "exists h: n = 2 * h"},
    {R"(not matches(n, ".* d c* d .*"))", R"(not matches(n, ".* d c* c .*"))"},
    {R"(exists word w: matches(w, "d d"))", R"(exists w: matches(w, "d d"))"},
    {R"(matches(n, "e") or n != 0 or p > 5)", R"(matches(n, "e") or n != 0 or p > 6)"},
    {"signature(n) + 3 <= p", "signature(n) + 4 <= p"},
    {"drop(append0(n)) = n", "append0(drop(n)) = n"},
    {"n >= 1 -> drop(n) < n", "drop(n) < n"},
    {"true and (signature(n) = 7 -> p >= 10)", "true and (signature(n) = 7 -> p >= 11)"},
    {"exists m: m > n and signature(m) = 2", "exists m: m > n and signature(m) = 3"},
    {"forall word w: exists n: value(w) = n", "forall word w: exists n: same_word(w, n)"},
    {"exists h: signature(n) = 2 * h or signature(n) = 2 * h + 1",
     "exists h: signature(n) = 2 * h or n = 2 * h + 1"},
    {"signature(n) = 0 -> exists m: m <= n and append0(m) = n",
     "signature(n) = 0 -> exists m: m < n and append0(m) = n"},
    {"n >= 1 -> father(append0(n)) = n", "n >= 1 -> father(append0(n) + 2) = n"},
    {"n >= 2 -> (black(n) <-> father(n - 1) < father(n))",
     "n >= 2 -> (black(n) <-> father(n) < father(n + 1))"},
    {"not (black(n) and black(n + 1))", "not (black(n) and black(n + 2))"},
    {"(signature(n) - 3) / 2 >= -2", "(signature(n) - 3) / 2 >= -1"},
    {"(p - 2) * n >= append0(n)", "(p - 2) * n > append0(n)"},
};

}  // namespace metallic::testing
