#include "metallic/results/verdict.hpp"

#include <array>

namespace metallic::results {
namespace {

template <class Enum, class... Names>
std::string_view pick(Enum value, Names... names) {
  return std::array<std::string_view, sizeof...(names)>{names...}.at(static_cast<std::size_t>(value));
}

}  // namespace

std::string_view name_of(Verdict verdict) {
  return pick(verdict, "proved", "tested", "refuted", "unknown", "error", "skipped");
}
std::string_view name_of(Form form) { return pick(form, "printed", "repaired", "library", "user"); }
std::string_view name_of(Severity severity) { return pick(severity, "slip", "edge", "error"); }
std::string_view name_of(Method method) {
  return pick(method, "exhaustive", "random", "proof", "certificate");
}

}  // namespace metallic::results
