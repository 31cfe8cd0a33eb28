#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "parsers/trials.hpp"
#include "support/program.hpp"

namespace metallic::parsers {
namespace {

// The seeds, and whatever libFuzzer has found. A file is to be accepted unless its name starts with `bad-`.
TEST(Parsers, KeepTheirPromisesOnEverySavedInput) {
  for (const auto& [name, trial] : trials()) {
    std::size_t count = 0;
    for (const auto& file :
         std::filesystem::directory_iterator(testing::source_path("tests/parsers/inputs/" + name))) {
      SCOPED_TRACE(file.path());
      std::ostringstream bytes;
      bytes << std::ifstream(file.path(), std::ios::binary).rdbuf();
      bool accepted = false;
      EXPECT_NO_THROW(accepted = trial(bytes.str()));
      EXPECT_EQ(accepted, !file.path().filename().string().starts_with("bad-"));
      ++count;
    }
    EXPECT_GT(count, 0U) << name;
  }
}

}  // namespace
}  // namespace metallic::parsers
