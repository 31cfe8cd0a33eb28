#pragma once

#include <deque>
#include <string>

#include "metallic/kit/fuzz.hpp"

namespace metallic::kit {

/// What a search covers: its operations and its p, narrowed to the chosen tiling and trees.
class Scope {
 public:
  /// Throws `Error` for a bad tiling or tree, and for a tree that no chosen p has.
  Scope(const Operations& operations, Options options);
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

  const Operations& operations() const { return operations_; }
  const Options& options() const { return options_; }
  /// Those of the requests that the search covers, as requests of its own operations.
  Requests within(Requests saved) const;
  std::string description() const;

 private:
  Options options_;
  std::deque<cases::Operation> narrowed_;
  Operations operations_;
};

/// False for a request in another tiling or tree than the options choose.
bool is_in_chosen_space(const Request& request, const Options& options);

}  // namespace metallic::kit
