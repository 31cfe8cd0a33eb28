#pragma once

#include <string>
#include <vector>

#include "tilings/cells/cell.hpp"

// Turns the lines of a table of neighbours into claims.
namespace metallic::claims::tilings {

/// The paper's notation. `t` is the tile, `a` its code and `b` the code of `t - 1`.
namespace notation {
inline constexpr Amount p = kP;
inline constexpr Amount i = kSide;
inline Route t() { return {}; }
inline Route node(Amount number) { return t().to(Step::Kind::number, number).called(number.text()); }
inline Route t_1() { return t().to(Step::Kind::father).called("t_1"); }
inline Route a() { return t().called("a_k..a_0"); }
inline Route b() { return (t() - 1).called("b_k..b_0"); }
inline Route a_high() { return a().to(Step::Kind::drop).called("a_k..a_1"); }
inline Route b_high() { return b().to(Step::Kind::drop).called("b_k..b_1"); }
}  // namespace notation

/// One mistake of the paper, which may spoil several cells.
struct Mistake {
  std::string finding;
  Severity severity;
  std::string change;
};

/// The tiles that a row of a table speaks of.
struct Tiles {
  std::string id;
  /// Prose, such as "a black node `t`".
  std::string text;
  Facts facts;
  std::vector<std::string> readings{};
  std::int64_t least_p = System::kSmallestP;
  /// Ends the ids of the claims.
  std::string id_suffix{};
  /// The paper gives a bare code for these tiles, whose neighbour lies in another sector.
  bool on_border = false;

  /// Those of the tiles of which more holds.
  Tiles where(const Facts& more, const std::string& more_text, const std::string& suffix = "") const;
  Tiles at_border(const Facts& more, const std::string& more_text, const std::string& suffix) const;
  Tiles read_as(const std::string& reading, const std::string& suffix = "") const;
};

class Table {
 public:
  Table(Claims& claims, std::string id, Setting setting)
      : claims_(claims), id_(std::move(id)), setting_(setting) {}

  /// A printed cell that is right.
  void right(const Tiles& tiles, const Sides& sides, const Route& printed);
  /// A printed cell that is wrong, and its repair.
  void wrong(const Tiles& tiles, const Sides& sides, const Route& printed, const Mistake& mistake,
             const Route& repaired);
  /// A wrong cell whose repair is another claim, named below the table's id or, after a `/`, in full.
  void wrong_too(const Tiles& tiles, const Sides& sides, const Route& printed, const Mistake& mistake,
                 const std::string& repair);
  /// A cell on which the paper is silent.
  void add(const Tiles& tiles, const Sides& sides, const Route& repaired);

  struct Entry {
    Sides sides;
    Route route;
  };
  /// Several such cells as one claim.
  void add_row(const Tiles& tiles, const std::vector<Entry>& entries);

  /// Claims with a statement of their own.
  void state(const std::string& id, Form form, const std::string& statement, const Tiles& tiles,
             const Cells& cells);
  /// Records that the claim made last is false.
  void refuted_by(const Mistake& mistake, const std::string& repair);

  /// Claims that the right and the repaired cells made so far leave no side of any tile out.
  void claim_complete();
  /// The claim that those cells give each neighbour in linear time.
  Claim linear_time() const { return linear_time_of(setting_, true_cells_); }

 private:
  std::string cell_claim(Form form, const Tiles& tiles, const Sides& sides, const Route& route);

  Claims& claims_;
  std::string id_;
  Setting setting_;
  Cells true_cells_;
};

}  // namespace metallic::claims::tilings
