#include <fmt/format.h>

#include "document/parts.hpp"
#include "formats.hpp"
#include "phrases.hpp"

namespace metallic::reports {

void write_changes(Writer& writer, const Changes* changes) {
  if (changes == nullptr) return;
  writer.section("Changes");
  writer.banner(changes->reversals() > 0 ? results::ExitStatus::failure : results::ExitStatus::as_expected,
                conclusion(*changes));
  Table table{{{"Change"}, {"Of", 4}, {"Before"}, {"Now"}}};
  for (const Change& change : changes->list)
    table.rows.push_back({badge(change.kind()), code(change.id), badge(change.before), badge(change.after)});
  if (!table.rows.empty()) writer.table(table);
}

}  // namespace metallic::reports
