#include <iostream>
#include <metallic/kit/check.hpp>

#include "adder.hpp"

int main() {
  const auto right = metallic::kit::check_lines({"add"}, shared_reply, {.cases = 200});
  const auto wrong =
      metallic::kit::check_lines({"add"}, [](std::string_view) { return "1"; }, {.cases = 200});
  std::cout << right << wrong;
  return right.passed() && !wrong.run.failures.empty() ? 0 : 1;
}
