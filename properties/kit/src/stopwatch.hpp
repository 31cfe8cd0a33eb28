#pragma once

#include <chrono>
#include <sstream>
#include <string>

#include "metallic/kit/candidate.hpp"

namespace metallic::kit {

class Stopwatch {
 public:
  Seconds elapsed() const { return std::chrono::steady_clock::now() - start_; }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Such as "0.5 s".
inline std::string spell_time(Seconds time) {
  std::ostringstream text;
  text << time.count() << " s";
  return text.str();
}

}  // namespace metallic::kit
