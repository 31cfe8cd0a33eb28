#include <fmt/format.h>

#include "formats.hpp"
#include "phrases.hpp"
#include "text/page.hpp"

namespace metallic::reports {

std::string to_text(const Changes& changes) {
  TextPage page;
  for (const Change& change : changes.list)
    page.field(change.kind(), shown(change.id) + ": " + change_phrase(change));
  page.line(conclusion(changes));
  return page.text();
}

}  // namespace metallic::reports
