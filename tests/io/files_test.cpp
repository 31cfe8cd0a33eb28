#include "metallic/io/files.hpp"

#include <gtest/gtest.h>

#include <filesystem>

#include "metallic/error.hpp"
#include "metallic/io/shell.hpp"
#include "support/program.hpp"

namespace metallic::io {
namespace {

namespace fs = std::filesystem;
using testing::Scratch;

std::string utf16(const std::u16string& text, bool little) {
  std::string bytes;
  for (const char16_t unit : text) {
    const auto low = static_cast<char>(unit & 0xFF);
    const auto high = static_cast<char>(unit >> 8);
    bytes += little ? std::string{low, high} : std::string{high, low};
  }
  return bytes;
}

TEST(ReadTextFile, ReadsFilesAsPeopleSaveThem) {
  const Scratch scratch;
  const std::string clean = "a 1\n\n# caf\xC3\xA9\n";
  for (const std::string& saved :
       {clean, "\xEF\xBB\xBF" + clean, std::string("a 1\r\n\r\n# caf\xC3\xA9"),
        std::string("a 1\r\r# caf\xC3\xA9\r"), utf16(u"\uFEFFa 1\r\n\r\n# caf\u00E9\r\n", true),
        utf16(u"\uFEFFa 1\n\n# caf\u00E9", false), utf16(u"a 1\n\n# caf\u00E9\n", true),
        utf16(u"a 1\n\n# caf\u00E9\n", false)}) {
    EXPECT_EQ(read_text_file(scratch.write("saved", saved)), clean);
  }
}

TEST(ReadTextFile, KeepsCharactersAndLineEndsThatStraddleTwoReads) {
  const Scratch scratch;
  for (std::size_t length = (1 << 15) - 5; length <= (1 << 15); ++length) {
    const std::string path =
        scratch.write("wide", utf16(std::u16string(length, u'a') + u"\U0001F600\r\nb", true));
    EXPECT_EQ(read_text_file(path), std::string(length, 'a') + "\xF0\x9F\x98\x80\nb\n");
  }
}

TEST(ReadTextFile, DoesNotJoinTheDigitsRoundABrokenCharacter) {
  const Scratch scratch;
  const std::string path = scratch.write("broken", utf16({u'1', 0xD800, u'2', 0xDC00, u'3'}, true));
  EXPECT_EQ(read_text_file(path),
            "1\uFFFD"
            "2\uFFFD"
            "3\n");
}

TEST(ReadTextFile, RefusesWhatItCannotRead) {
  const Scratch scratch;
  EXPECT_THROW(read_text_file(scratch.path("missing")), Error);
  EXPECT_THROW(read_text_file(scratch.path()), Error);
  EXPECT_THROW(read_text_file(scratch.write("odd", utf16(u"\uFEFFab", true) + "c")), Error);
  EXPECT_THROW(read_text_file(scratch.write("long", "0123456789\n"), 5), Error);
}

TEST(Output, LeavesTheEarlierFileUntilFinished) {
  const Scratch scratch;
  const std::string path = scratch.write("result", "earlier");
  {
    Output abandoned(path);
    abandoned.write("half");
    abandoned.flush();
    EXPECT_EQ(scratch.read("result"), "earlier");
  }
  EXPECT_EQ(scratch.read("result"), "earlier");
  write_file(path, "later");
  EXPECT_EQ(scratch.read("result"), "later");
  EXPECT_EQ(std::distance(fs::directory_iterator(scratch.path()), {}), 1);
}

TEST(Output, KeepsLinksAndPermissions) {
  const Scratch scratch;
  fs::permissions(scratch.write("private", ""), fs::perms::owner_read | fs::perms::owner_write);
  fs::create_symlink("private", scratch.path("link"));
  write_file(scratch.path("link"), "text");
  EXPECT_TRUE(fs::is_symlink(scratch.path("link")));
  EXPECT_EQ(scratch.read("private"), "text");
  EXPECT_EQ(fs::status(scratch.path("private")).permissions(),
            fs::perms::owner_read | fs::perms::owner_write);
}

TEST(Output, ReportsWhatCannotBeWritten) {
  const Scratch scratch;
  EXPECT_THROW(Output(scratch.path("no/such/folder")), Error);
  EXPECT_THROW(Output(scratch.path()), Error);
  EXPECT_THROW(write_file("/dev/full", "text"), Error);
}

TEST(ShellCommand, KeepsTextAsText) {
  const std::string awkward = "it's $(echo no) `x` \"y\" *\n;";
  EXPECT_EQ(testing::run_shell(shell_command({"printf", "%s|", awkward, "", "plain"})).out,
            awkward + "||plain|");
}

}  // namespace
}  // namespace metallic::io
