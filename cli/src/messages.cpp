#include "messages.hpp"

#include <cstdio>
#include <sstream>

#include "metallic/reports/render.hpp"

namespace metallic::cli {

void complain(const std::string& cause) {
  // Piece by piece, because `plain_text` takes a backquote for markup.
  std::string line = "metallic: ";
  std::istringstream pieces(cause);
  for (std::string piece; std::getline(pieces, piece, '`');)
    line += reports::plain_text(piece) + (pieces.eof() ? "" : "`");
  std::fprintf(stderr, "%s\n", line.c_str());
}

}  // namespace metallic::cli
