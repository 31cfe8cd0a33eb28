#include "metallic/oracles/polygon.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <numbers>
#include <stdexcept>

namespace metallic::oracles {
namespace {

/// Two values count as equal only if they are this many bits closer than different ones can be.
constexpr unsigned kMarginBits = 64;

unsigned width_of(std::int64_t number) {
  return static_cast<unsigned>(std::bit_width(static_cast<std::uint64_t>(number)));
}

Number fixed_one(unsigned bits) { return Number(1) << bits; }
Complex conjugate(const Complex& z) { return {z.re, -z.im}; }
Complex minus(const Complex& x, const Complex& y) { return {x.re - y.re, x.im - y.im}; }

Complex times(const Complex& x, const Complex& y, unsigned bits) {
  return {(x.re * y.re - x.im * y.im) >> bits, (x.re * y.im + x.im * y.re) >> bits};
}

Complex raised(const Complex& z, std::int64_t exponent, unsigned bits) {
  if (exponent == 0) return {fixed_one(bits), 0};
  if (exponent == 1) return z;
  const Complex half = raised(z, exponent / 2, bits);
  const Complex square = times(half, half, bits);
  return exponent % 2 == 0 ? square : times(square, z, bits);
}

/// exp(i pi / n), by Newton's method on z^n = -1. Each step doubles the correct bits of z^n.
Complex root_of_minus_one(std::int64_t n, unsigned bits) {
  constexpr unsigned kFirstBits = 256;
  const bool from_doubles = bits <= kFirstBits;
  Complex z;
  if (from_doubles) {
    const double angle = std::numbers::pi / static_cast<double>(n);
    const auto fixed = [&](double x) { return Number(std::ldexp(x, static_cast<int>(bits))); };
    z = {fixed_one(bits) - fixed(2 * std::pow(std::sin(angle / 2), 2)), fixed(std::sin(angle))};
  } else {
    const unsigned fewer = bits / 2 + kFirstBits / 4;
    z = root_of_minus_one(n, fewer);
    z = {z.re << (bits - fewer), z.im << (bits - fewer)};
  }
  for (int steps = from_doubles ? 4 : 1; steps > 0; --steps) {
    const Complex power = raised(z, n, bits);
    z = times(z, {fixed_one(bits) + (fixed_one(bits) + power.re) / n, power.im / n}, bits);
  }
  return z;
}

}  // namespace

// A crossing multiplies the entries and their errors by less than `sides`, and a comparison multiplies two
// motions. The other factors pay for the errors of the turn and of `cosh_`, and for telling sides apart.
Polygon::Polygon(std::int64_t sides, int q, std::size_t reach)
    : sides_(sides),
      bits_((2 * static_cast<unsigned>(reach) + 4) * width_of(sides) + 2 * kMarginBits),
      turn_(root_of_minus_one(sides, bits_)) {
  if ((q != 3 && q != 4) || sides < (q == 4 ? 5 : 7)) throw std::logic_error("no such hyperbolic polygon");
  // In the right triangle of centre, vertex and middle of a side, cosh = cos(pi/q) / sin(pi/sides).
  const Number cosine = q == 4 ? sqrt(fixed_one(2 * bits_ - 1)) : fixed_one(bits_ - 1);
  cosh_ = (cosine << bits_) / turn_.im;
  sinh_ = sqrt(cosh_ * cosh_ - fixed_one(2 * bits_));
}

Motion Polygon::central() const { return {{fixed_one(bits_), 0}, {}}; }

Motion Polygon::facing(const Motion& copy, std::int64_t side) const {
  if (side < 1 || side > sides_) throw std::logic_error("no such side");
  const Complex turn = side - 1 <= sides_ / 2 ? raised(turn_, side - 1, bits_)
                                              : conjugate(raised(turn_, sides_ - side + 1, bits_));
  return {times(copy.a, turn, bits_), times(copy.b, conjugate(turn), bits_)};
}

// A regular polygon's mirror image in a side is also its image under the half turn about the middle of that
// side, which keeps the numbering counterclockwise. For side 1 that motion has a = i cosh and b = -i sinh.
Motion Polygon::behind(const Motion& copy, std::int64_t side) const {
  const Motion turned = facing(copy, side);
  const auto mix = [&](const Number& x, const Number& y) { return (x * cosh_ + y * sinh_) >> bits_; };
  return {{-mix(turned.a.im, turned.b.im), mix(turned.a.re, turned.b.re)},
          {mix(turned.b.im, turned.a.im), -mix(turned.b.re, turned.a.re)}};
}

Motion Polygon::walk(const std::vector<std::int64_t>& sides) const {
  Motion copy = central();
  for (const std::int64_t side : sides) copy = behind(copy, side);
  return copy;
}

bool Polygon::vanishes(const Complex& gap, unsigned least_bits) const {
  const Number size = abs(gap.re) + abs(gap.im);
  if (size >= fixed_one(bits_ - least_bits)) return false;
  if (size < fixed_one(bits_ - least_bits - kMarginBits)) return true;
  throw std::logic_error("two copies of the polygon are neither equal nor apart");
}

Complex Polygon::offset(const Motion& one, const Motion& other) const {
  return minus(times(conjugate(one.a), other.b, bits_), times(one.b, conjugate(other.a), bits_));
}

// The offset of two tiles is at least `sinh_`, which is above 1/2 in every tiling.
bool Polygon::same_tile(const Motion& one, const Motion& other) const {
  return vanishes(offset(one, other), 1);
}

// The line is halfway between the tile and its mirror image. The squares of the offsets from the two differ
// by `sinh_` times sinh of the distance from the line, which is above 1/4 for a tile that the line does not
// cut.
bool Polygon::same_half_plane(const Motion& copy, const Motion& tile, std::int64_t side) const {
  const auto squared_offset = [&](const Motion& other) {
    const Complex b = offset(copy, other);
    return (b.re * b.re + b.im * b.im) >> bits_;
  };
  const Number lead = squared_offset(behind(tile, side)) - squared_offset(tile);
  if (vanishes({lead, 0}, 2)) throw std::logic_error("the line runs through the tile");
  return lead > 0;
}

// On the hyperboloid the middle of a side is the sum of the two centres, up to a factor, and a line is a
// plane through the origin. The determinant is above 1/4 unless the line passes near the centre.
bool Polygon::left_of_middles(const Motion& copy, const Motion& from, const Motion& to) const {
  using Point = std::array<Number, 3>;
  const auto centre = [&](const Motion& tile) -> Point {
    const Complex half = times(tile.a, tile.b, bits_);
    return {2 * times(tile.a, conjugate(tile.a), bits_).re - fixed_one(bits_), 2 * half.re, 2 * half.im};
  };
  const auto middle = [&](const Motion& tile) -> Point {
    const Point one = centre(tile);
    const Point other = centre(behind(tile, 1));
    return {one[0] + other[0], one[1] + other[1], one[2] + other[2]};
  };
  const std::array<Point, 3> rows{middle(from), middle(to), centre(copy)};
  Number determinant = 0;
  for (std::size_t i = 0; i < 3; ++i)
    determinant += rows[0][i] * (rows[1][(i + 1) % 3] * rows[2][(i + 2) % 3] -
                                 rows[1][(i + 2) % 3] * rows[2][(i + 1) % 3]);
  if (vanishes({determinant >> 2 * bits_, 0}, 2)) throw std::logic_error("the line runs through the centre");
  return determinant > 0;
}

// Between two numberings of a tile, a = exp(i pi k / sides).
bool Polygon::same_tile_and_sides(const Motion& one, const Motion& other) const {
  if (!same_tile(one, other)) return false;
  const Complex a = minus(times(conjugate(one.a), other.a, bits_), times(one.b, conjugate(other.b), bits_));
  return vanishes({0, a.im}, width_of(sides_));
}

std::pair<Number, Number> Polygon::square_of(const Motion& copy) const {
  const Complex half_position = times(copy.a, copy.b, bits_);
  return {half_position.re >> (bits_ - 3), half_position.im >> (bits_ - 3)};
}

}  // namespace metallic::oracles
