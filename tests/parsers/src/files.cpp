#include <cstdio>
#include <memory>

#include "metallic/io/line_reader.hpp"
#include "metallic/reports/changes.hpp"
#include "metallic/reports/merge.hpp"
#include "metallic/reports/read.hpp"
#include "parts.hpp"

namespace metallic::parsers {

bool try_result(const std::string& bytes) {
  using reports::Format;
  const auto run = unless_refused([&] {
    return reports::merge({{"result", reports::read_run(bytes, "result")}});
  });
  if (!run) return false;
  const reports::Changes changes = reports::changes_between(*run, "result", *run);
  require(changes.reversals() == 0, "a result does not reverse itself");
  for (const Format format : {Format::text, Format::junit, Format::markdown, Format::latex, Format::html}) {
    const std::string page = render(*run, changes, format);
    require(page.find_first_of(std::string("\0\033", 2)) == std::string::npos, "no NUL or escape in a page");
  }
  const std::string json = render(*run, Format::json);
  const results::Run again = reports::read_run(json, "result");
  require(render(again, Format::json) == json, "the result is the one that was written");
  require(exit_status(again) == exit_status(*run), "saving keeps the exit status");
  return true;
}

bool try_lines(const std::string& bytes) {
  const std::unique_ptr<std::FILE, void (*)(std::FILE*)> file(std::tmpfile(),
                                                              [](std::FILE* open) { std::fclose(open); });
  require(file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size(), "a temporary file");
  std::rewind(file.get());
  io::LineReader reader(::fileno(file.get()), "file");
  const auto count_lines = [&] {
    std::size_t count = 0;
    for (; const auto line = reader.next(); ++count) {
      require(line->find_first_of("\r\n") == std::string::npos, "no line end in a line");
      require(!line->starts_with("\xEF\xBB\xBF"), "no byte-order mark before a line");
      require(count < bytes.size(), "no more lines than bytes");
    }
    return count;
  };
  return unless_refused(count_lines).has_value();
}

}  // namespace metallic::parsers
