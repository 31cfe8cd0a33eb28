#include <fnmatch.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <sstream>

#include "metallic/io/files.hpp"
#include "metallic/io/shell.hpp"
#include "support/program.hpp"

// Runs the `console` blocks of the manual. In their output, `...` stands for any text, lines included.
namespace metallic::testing {
namespace {

namespace fs = std::filesystem;

struct Example {
  std::string command;
  std::string output;
};

std::vector<Example> examples_in(const std::string& page) {
  std::vector<Example> examples;
  std::istringstream lines(io::read_text_file(source_path(page)));
  bool inside = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      inside = line == "```console";
    } else if (inside && line.starts_with("$ ")) {
      examples.push_back({line.substr(2), ""});
    } else if (inside && examples.back().command.ends_with('\\')) {
      examples.back().command += "\n" + line;
    } else if (inside) {
      examples.back().output += line == "..." ? line : line + "\n";
    }
  }
  return examples;
}

bool matches_output(const std::string& shown, const std::string& output) {
  std::string pattern;
  for (std::size_t i = 0; i < shown.size(); ++i) {
    const bool gap = shown.compare(i, 3, "...") == 0;
    pattern += gap ? std::string("*") : std::string{'\\', shown[i]};
    if (gap) i += 2;
  }
  return ::fnmatch(pattern.c_str(), output.c_str(), 0) == 0;
}

std::vector<std::string> pages_with_examples() {
  std::vector<std::string> pages{"README.md"};
  for (const auto& entry : fs::directory_iterator(source_path("docs"))) {
    if (entry.path().extension() == ".md") pages.push_back("docs/" + entry.path().filename().string());
  }
  std::erase_if(pages, [](const std::string& page) { return examples_in(page).empty(); });
  std::sort(pages.begin(), pages.end());
  return pages;
}

class Page : public ::testing::TestWithParam<std::string> {};

TEST_P(Page, ExamplesPrintWhatTheyShow) {
  const Scratch scratch;
  fs::create_directory_symlink(source_path("examples"), scratch.path("examples"));
  for (const Example& example : examples_in(GetParam())) {
    const std::string output =
        run_shell("cd " + io::shell_command({scratch.path()}) + "; exec 2>&1\n" + example.command).out;
    EXPECT_TRUE(matches_output(example.output, output)) << "$ " << example.command << "\n"
                                                        << output << "--- shown:\n"
                                                        << example.output;
  }
}

INSTANTIATE_TEST_SUITE_P(Manual, Page, ::testing::ValuesIn(pages_with_examples()));

}  // namespace
}  // namespace metallic::testing
