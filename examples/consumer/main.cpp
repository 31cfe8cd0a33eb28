#include <iostream>
#include <metallic/arithmetic.hpp>
#include <metallic/number.hpp>
#include <metallic/text.hpp>
#include <metallic/walker.hpp>

int main() {
  const metallic::System seven(7);
  const metallic::Code sum = add(encode(seven, 100), parse_code(seven, "1.3"));
  std::cout << to_string(sum) << " is " << decode(sum) << "\n";

  metallic::Walker walker(metallic::Tiling::q4, parse_tile(seven, "7:1.1"));
  walker.step(7);
  std::cout << "behind side 7 of 7:1.1 lies " << to_string(walker.tile()) << "\n";
}
