// A candidate for `increment` that needs nothing but the standard library.
//
//   c++ -std=c++20 examples/cpp/candidate.cpp -o candidate
//   metallic fuzz increment -- ./candidate
//   metallic fuzz increment -- ./candidate --buggy

#include <iostream>
#include <sstream>
#include <string>

#include "increment.hpp"

namespace {

example::Digits read_code(const std::string& text) {
  example::Digits digits;
  std::istringstream fields(text == "0" ? "" : text);
  for (std::string field; std::getline(fields, field, '.');) digits.push_back(std::stoll(field));
  std::reverse(digits.begin(), digits.end());
  return digits;
}

std::string spell_code(const example::Digits& digits) {
  std::string text;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit)
    text += (text.empty() ? "" : ".") + std::to_string(*digit);
  return text.empty() ? "0" : text;
}

}  // namespace

int main(int argc, char** argv) {
  const auto increment =
      argc > 1 && std::string(argv[1]) == "--buggy" ? example::buggy_increment : example::increment;
  for (std::string line; std::getline(std::cin, line);) {
    std::string operation;
    std::int64_t p = 0;
    std::string code;
    std::istringstream(line) >> operation >> p >> code;
    std::cout << (operation == "increment" ? spell_code(increment(p, read_code(code))) : "error unsupported")
              << '\n'
              << std::flush;
  }
}
