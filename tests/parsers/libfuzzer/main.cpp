#include <cstdint>
#include <cstdlib>

#include "parsers/trials.hpp"

// One program serves all parsers: METALLIC_PARSER names the one to fuzz.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const name = std::getenv("METALLIC_PARSER");
  static const auto trial = metallic::parsers::trials().at(name == nullptr ? "" : name);
  trial(std::string(data, data + size));
  return 0;
}
