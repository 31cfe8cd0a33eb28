#include <string>
#include <vector>

#include "suite.hpp"

int main(int argc, char** argv) {
  // Interleaving gives a benchmark and its baseline the same machine. The user's flags come later and win.
  std::vector<std::string> defaults{"--benchmark_min_time=0.05", "--benchmark_repetitions=5",
                                    "--benchmark_enable_random_interleaving=true"};
  std::vector<char*> words{argv[0]};
  for (std::string& flag : defaults) words.push_back(flag.data());
  words.insert(words.end(), argv + 1, argv + argc);
  int count = static_cast<int>(words.size());
  benchmark::Initialize(&count, words.data());
  if (benchmark::ReportUnrecognizedArguments(count, words.data())) return 2;

  metallic::bench::Suite suite;
  add_digit_operations(suite);
  add_conversions(suite);
  add_distances(suite);
  add_walks(suite);
  add_balls(suite);
  suite.run();
}
