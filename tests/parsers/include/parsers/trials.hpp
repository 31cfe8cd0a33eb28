#pragma once

#include <map>
#include <string>

// What libFuzzer and the tests do with arbitrary bytes.
namespace metallic::parsers {

/// Whether the parser accepted the bytes. Any exception is a finding.
using Trial = bool (*)(const std::string& bytes);

/// Each under the name of its folder in inputs/.
const std::map<std::string, Trial>& trials();

}  // namespace metallic::parsers
