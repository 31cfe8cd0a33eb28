#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "metallic/cases/case.hpp"
#include "metallic/cases/p_list.hpp"

namespace metallic::cases {

/// Counts the classes of input that cases fall into, judging by the cases and not by how they were made.
class Coverage {
 public:
  /// Only classes that the domain, the p and the length allow are asked for.
  Coverage(Domain domain, const PList& p_list, std::int64_t max_length);

  void record(const Case& input);
  /// The names of the classes never hit.
  std::vector<std::string> missing() const;
  /// Such as "p 5..1000000000000000000, up to 300 digits, 14 of 14 classes of input".
  std::string summary() const;

 private:
  struct Tally {
    std::size_t input_class;
    std::uint64_t hits = 0;
  };

  Domain domain_;
  std::vector<Tally> tallies_;
  PRange p_seen_{System::kLargestP, 0};
  std::size_t longest_ = 0;
  std::int64_t largest_index_ = -1;
};

}  // namespace metallic::cases
