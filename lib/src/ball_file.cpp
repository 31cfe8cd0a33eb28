#include "metallic/ball_file.hpp"

#include <array>
#include <charconv>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "metallic/disc.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"

namespace metallic {
namespace {

using Index = Ball::Index;

class BallWriter {
 public:
  BallWriter(const Ball& ball, BallFile file, const std::function<void(std::string_view)>& write)
      : ball_(ball),
        file_(file),
        disc_(ball.system(), ball.tiling()),
        write_(write),
        row_(static_cast<std::size_t>(ball.sides())) {}

  void write() {
    if (file_.coordinates) disc_.require_precision(static_cast<std::size_t>(ball_.radius()));
    if (file_.format == BallFormat::csv) csv();
    if (file_.format == BallFormat::json) json();
    if (file_.format == BallFormat::edges) edges();
    if (file_.format == BallFormat::matrix_market) matrix_market();
    if (file_.format == BallFormat::graphml) graphml();
    flush();
  }

 private:
  /// More than any number, name or fixed text takes.
  static constexpr std::size_t kLongestPiece = 256;

  void flush() { write_(std::string_view(buffer_.data(), std::exchange(used_, 0))); }

  /// A double gets the fewest digits that read back as itself.
  template <class Piece>
  void put_one(const Piece& piece) {
    if (used_ + kLongestPiece > buffer_.size()) flush();
    char* const start = buffer_.data() + used_;
    if constexpr (std::is_arithmetic_v<Piece>) {
      used_ += static_cast<std::size_t>(std::to_chars(start, start + kLongestPiece, piece).ptr - start);
    } else {
      used_ += std::string_view(piece).copy(start, kLongestPiece);
    }
  }

  template <class... Pieces>
  void put(const Pieces&... pieces) {
    (put_one(pieces), ...);
  }

  std::string name(Index tile) const { return to_string(ball_.tile(tile)); }
  DiscPoint centre(Index tile) const { return disc_.centre(ball_.tile(tile)); }
  std::string symbol() const { return to_string(TilingSymbol{ball_.system(), ball_.tiling()}); }

  void put_row(Index tile) {
    ball_.fill(tile, row_);
    put(row_[0]);
    for (std::size_t side = 1; side < row_.size(); ++side) put(",", row_[side]);
  }

  /// Each pair of neighbours once, the lower index first.
  template <class Visit>
  void for_each_edge(Visit visit) {
    for (Index tile = 0; tile < ball_.size(); ++tile) {
      ball_.fill(tile, row_);
      for (const Index other : row_) {
        if (other > tile) visit(tile, other);
      }
    }
  }

  void csv() {
    put("tile");
    for (Index side = 1; side <= ball_.sides(); ++side) put(",side_", side);
    put(file_.names ? ",name" : "", file_.coordinates ? ",x,y\n" : "\n");
    for (Index tile = 0; tile < ball_.size(); ++tile) {
      put(tile, ",");
      put_row(tile);
      if (file_.names) put(",", name(tile));
      if (file_.coordinates) {
        const DiscPoint z = centre(tile);
        put(",", z.real(), ",", z.imag());
      }
      put("\n");
    }
  }

  template <class PutElement>
  void json_list(std::string_view key, PutElement put_element) {
    put(",\n \"", key, "\": [");
    for (Index tile = 0; tile < ball_.size(); ++tile) {
      put(tile == 0 ? "\n  " : ",\n  ");
      put_element(tile);
    }
    put("]");
  }

  void json() {
    put(R"({"schema": 1, "p": ")", ball_.system().p(), R"(", "q": )", static_cast<int>(ball_.tiling()),
        R"(, "radius": )", ball_.radius(), R"(, "sides": )", ball_.sides(), R"(, "tiles": )", ball_.size(),
        R"(, "outside": )", Ball::kOutside);
    json_list("neighbours", [&](Index tile) {
      put("[");
      put_row(tile);
      put("]");
    });
    if (file_.names) json_list("names", [&](Index tile) { put("\"", name(tile), "\""); });
    if (file_.coordinates) {
      json_list("x", [&](Index tile) { put(centre(tile).real()); });
      json_list("y", [&](Index tile) { put(centre(tile).imag()); });
    }
    put("}\n");
  }

  void edges() {
    if (file_.coordinates)
      throw Error("a list of edges has no place for coordinates; CSV, JSON and GraphML have");
    for_each_edge([&](Index tile, Index other) {
      if (file_.names) return put(name(tile), ",", name(other), "\n");
      put(tile, ",", other, "\n");
    });
  }

  /// A tile touches its father and, in {p+2,3}, the tile after it. Short of the last ring it also touches the
  /// first son of that tile.
  std::int64_t edge_count() const {
    if (ball_.radius() == 0) return 0;
    const std::int64_t inner = Ball(ball_.system(), ball_.tiling(), ball_.radius() - 1).size() - 1;
    return std::int64_t{ball_.size() - 1} * (ball_.tiling() == Tiling::q3 ? 2 : 1) + inner;
  }

  void matrix_market() {
    if (file_.names || file_.coordinates)
      throw Error("Matrix Market has no place for names or coordinates; CSV, JSON and GraphML have");
    put("%%MatrixMarket matrix coordinate pattern symmetric\n", "% The ball of radius ", ball_.radius(),
        " in ", symbol(), ". Tile k is row k+1.\n", ball_.size(), " ", ball_.size(), " ", edge_count(), "\n");
    for_each_edge([&](Index tile, Index other) { put(other + 1, " ", tile + 1, "\n"); });
  }

  void graphml_key(std::string_view key, std::string_view owner, std::string_view type) {
    put("<key id=\"", key, "\" for=\"", owner, "\" attr.name=\"", key, "\" attr.type=\"", type, "\"/>\n");
  }

  template <class Value>
  void graphml_data(std::string_view key, const Value& value) {
    put("<data key=\"", key, "\">", value, "</data>");
  }

  void graphml() {
    put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
        "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    graphml_key("tiling", "graph", "string");
    if (file_.names) graphml_key("name", "node", "string");
    if (file_.coordinates) {
      graphml_key("x", "node", "double");
      graphml_key("y", "node", "double");
    }
    put("<graph edgedefault=\"undirected\">");
    graphml_data("tiling", symbol());
    for (Index tile = 0; tile < ball_.size(); ++tile) {
      put("\n<node id=\"", tile, "\">");
      if (file_.names) graphml_data("name", name(tile));
      if (file_.coordinates) {
        const DiscPoint z = centre(tile);
        graphml_data("x", z.real());
        graphml_data("y", z.imag());
      }
      put("</node>");
    }
    for_each_edge(
        [&](Index tile, Index other) { put("\n<edge source=\"", tile, "\" target=\"", other, "\"/>"); });
    put("\n</graph>\n</graphml>\n");
  }

  const Ball& ball_;
  BallFile file_;
  Disc disc_;
  const std::function<void(std::string_view)>& write_;
  std::vector<Index> row_;
  std::array<char, 1 << 14> buffer_{};
  std::size_t used_ = 0;
};

}  // namespace

void write_ball(const Ball& ball, BallFile file, const std::function<void(std::string_view)>& write) {
  BallWriter(ball, file, write).write();
}

}  // namespace metallic
