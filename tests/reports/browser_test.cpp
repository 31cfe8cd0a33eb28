#include <gtest/gtest.h>
#include <unistd.h>

#include "metallic/io/files.hpp"
#include "metallic/io/shell.hpp"
#include "metallic/reports/read.hpp"
#include "runs.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

/// The page after its scripts have run. No name resolves, so the browser stays on this machine.
Finished open_in_chromium(const Scratch& scratch, const std::string& page) {
  std::vector<std::string> words{"timeout",
                                 "300",
                                 "chromium",
                                 "--headless",
                                 "--disable-gpu",
                                 "--disable-quic",
                                 "--no-first-run",
                                 "--disable-background-networking",
                                 "--disable-component-update",
                                 "--disable-sync",
                                 "--host-resolver-rules=MAP * ~NOTFOUND",
                                 "--allow-file-access-from-files",
                                 "--user-data-dir=" + scratch.path("profile"),
                                 "--dump-dom",
                                 "file://" + page};
  // Chromium's sandbox does not start as root.
  if (::geteuid() == 0) words.emplace_back("--no-sandbox");
  return run_shell(io::shell_command(words));
}

TEST(Browser, TheMapFiltersFitsAPhoneAndKeepsTextAsText) {
  if (run_shell("command -v chromium").status != 0) GTEST_SKIP() << "chromium is not on PATH";
  const Scratch scratch;
  const auto save = [&](const std::string& name, const results::Run& run) {
    scratch.write(name, render(run, reports::Format::html));
  };
  const std::string awkward = kAwkwardText + std::string(400, 'W');
  save("small.html", small_audit());
  save("sample.html",
       reports::read_run(io::read_text_file(source_path("tests/reports/samples/check-1.json")), "sample"));
  save("check.html", audit_saying(awkward));
  save("fuzz.html", fuzz_saying(awkward));
  save("prove.html", proof_saying(awkward));
  const std::string probe =
      scratch.write("probe.html", io::read_text_file(source_path("tests/reports/probe.html")));

  const Finished browser = open_in_chromium(scratch, probe);
  ASSERT_EQ(browser.status, 0) << browser.err;
  EXPECT_TRUE(contains(browser.out, R"(<pre>
at first: 5 sources, 8 cells, 2 findings, 4 colours, 8 of 8 claims
without refuted: 5 sources, 5 cells, 0 findings, 3 colours, 5 of 8 claims
searching: 1 sources, 1 cells, 1 findings, 1 colours, 1 of 8 claims
the cell leads to: 1. Lemma 5: Level sizes
small.html: fits, 0 dead links, 0 stray elements, text absent
sample.html: fits, 0 dead links, 0 stray elements, text absent
check.html: fits, 0 dead links, 0 stray elements, text shown
fuzz.html: fits, 0 dead links, 0 stray elements, text shown
prove.html: fits, 0 dead links, 0 stray elements, text shown
</pre>)"))
      << browser.out.substr(browser.out.rfind("<pre>"));
}

}  // namespace
}  // namespace metallic::testing
