#include <fcntl.h>
#include <unistd.h>

#include <memory>

#include "metallic/io/files.hpp"
#include "metallic/io/line_reader.hpp"
#include "system_error.hpp"

namespace metallic::io {

std::string read_text_file(const std::string& path, std::size_t max_bytes) {
  const std::string name = path == "-" ? "standard input" : path;
  int descriptor = path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw_system_error("cannot read " + name);
  const std::unique_ptr<int, void (*)(int*)> closer(&descriptor, [](int* open) { ::close(*open); });

  LineReader reader(descriptor, name);
  std::string text;
  while (const auto line = reader.next()) {
    if (text.size() + line->size() > max_bytes) {
      throw Error(name + " is beyond the limit of " + std::to_string(max_bytes) + " bytes");
    }
    text += *line;
    text += '\n';
  }
  return text;
}

}  // namespace metallic::io
