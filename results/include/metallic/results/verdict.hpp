#pragma once

#include <string_view>

namespace metallic::results {

enum class Verdict {
  /// For every p and every length in the claim's range.
  proved,
  /// Held on the stated cases.
  tested,
  refuted,
  unknown,
  error,
  /// Nothing in the chosen p applies.
  skipped
};

enum class Form { printed, repaired, library, user };

/// What a repair changes: one symbol, a boundary case, or the idea.
enum class Severity { slip, edge, error };

enum class Method { exhaustive, random, proof, certificate };

std::string_view name_of(Verdict verdict);
std::string_view name_of(Form form);
std::string_view name_of(Severity severity);
std::string_view name_of(Method method);

}  // namespace metallic::results
