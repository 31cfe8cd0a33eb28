#include <gtest/gtest.h>
#include <sys/stat.h>
#include <unistd.h>

#include "metallic/io/files.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

std::string write_sparing(const std::string& path, const std::string& text) {
  io::Output output(path);
  output.write(text);
  std::string name = output.spare_earlier_file("cut");
  output.finish();
  return name;
}

TEST(Replacing, AnOutputThatSparesEarlierFilesGoesBesideThem) {
  const Scratch scratch;
  EXPECT_EQ(write_sparing(scratch.path("a.json"), "1"), scratch.path("a.json"));
  EXPECT_EQ(write_sparing(scratch.path("a.json"), "2"), scratch.path("a.cut.json"));
  EXPECT_EQ(write_sparing(scratch.path("a.json"), "3"), scratch.path("a.cut-2.json"));
  EXPECT_EQ(scratch.read("a.json") + scratch.read("a.cut.json") + scratch.read("a.cut-2.json"), "123");
}

TEST(Replacing, RootLeavesAFileToItsOwner) {
  const Scratch scratch;
  const std::string path = scratch.write("theirs", "old");
  if (::chown(path.c_str(), 1234, 4321) != 0) GTEST_SKIP() << "only root can give a file away";
  io::write_file(path, "new");
  struct stat now {};
  ASSERT_EQ(::stat(path.c_str(), &now), 0);
  EXPECT_EQ(now.st_uid, 1234U);
  EXPECT_EQ(now.st_gid, 4321U);
  EXPECT_EQ(scratch.read("theirs"), "new");
}

}  // namespace
}  // namespace metallic::testing
