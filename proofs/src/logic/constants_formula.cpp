#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>
#include <tuple>

#include "logic/constants.hpp"

// The search leaves a set in many small cubes. Each is widened for as long as it stays in the set, and those
// that others cover are dropped.
namespace metallic::proofs {
namespace {

std::ptrdiff_t unknowns_in(const Atom& atom) {
  return std::count_if(atom.factors.begin(), atom.factors.end(), [](std::int32_t own) { return own != 0; });
}

/// The last one that the atom mentions.
std::size_t subject_of(const Atom& atom) {
  std::size_t slot = kSlots - 1;
  while (slot > kSlotOfQ && atom.factors[slot] == 0) --slot;
  return slot;
}

Cube widened(Cube cube, const Constants& all) {
  // First to go are the bounds on p alone, then those that tie parameters together.
  const auto worth = [](const Atom& atom) {
    const auto parameters = unknowns_in(atom) - (atom.factors[kSlotOfQ] != 0 ? 1 : 0);
    return std::tuple(parameters > 0, -parameters, -std::abs(atom.constant));
  };
  std::stable_sort(cube.begin(), cube.end(),
                   [&](const Atom& a, const Atom& b) { return worth(a) < worth(b); });
  for (std::size_t i = 0; i < cube.size();) {
    Cube wider = cube;
    wider.erase(wider.begin() + static_cast<std::ptrdiff_t>(i));
    if (all.includes(wider)) {
      cube = std::move(wider);
    } else {
      ++i;
    }
  }
  for (Atom& atom : cube) {
    for (std::int32_t stride = 1; atom.modulus == 0 && stride > 0;) {
      atom.constant += stride;
      const bool fits = all.includes(cube);
      if (!fits) atom.constant -= stride;
      stride = fits ? std::min(2 * stride, 1 << 28) : stride / 2;
    }
  }
  return cube;
}

bool has_largest_q(const Cube& cube) {
  constexpr std::int64_t kBeyondTheSmall = 1000;
  return Region::whole()->within(cube)->within({at_most(kBeyondTheSmall, Linear::q())}) == nullptr;
}

class CubeWriter {
 public:
  explicit CubeWriter(const std::vector<std::string>& names) : names_(names) {}

  std::string text_of(Cube cube) const {
    // The lower bounds of each subject come first.
    const auto place = [](const Atom& atom) {
      return std::pair(subject_of(atom), -atom.factors[subject_of(atom)]);
    };
    std::stable_sort(cube.begin(), cube.end(),
                     [&](const Atom& a, const Atom& b) { return place(a) < place(b); });
    std::vector<std::string> parts;
    while (!cube.empty()) parts.push_back(first_of(cube));
    return parts.empty() ? "p >= 5" : fmt::format("{}", fmt::join(parts, " and "));
  }

 private:
  std::string text_of(const Linear& form) const {
    std::string added;
    std::string taken;
    const auto write = [&](std::int64_t factor, const std::string& name) {
      const std::string size = std::to_string(std::abs(factor));
      const std::string term = name.empty() ? size : size == "1" ? name : size + " * " + name;
      if (factor > 0 && !name.empty()) added += " + " + term;
      if (factor < 0 || (factor > 0 && name.empty())) taken += (factor > 0 ? " + " : " - ") + term;
    };
    write(form.factors[kSlotOfQ], "p");
    for (std::size_t i = 0; i < names_.size(); ++i) write(form.factors[kSlotOfQ + 1 + i], names_[i]);
    const std::int64_t constant = form.constant - 2 * form.factors[kSlotOfQ];
    if (added.empty()) return std::to_string(constant) + taken;
    write(constant, "");
    return added.substr(3) + taken;
  }

  /// Takes the first atom out of the cube, and with a lower bound the upper one of its subject.
  std::string first_of(Cube& cube) const {
    const Atom atom = cube.front();
    cube.erase(cube.begin());
    if (atom.modulus != 0) {
      const std::int64_t modulus = std::abs(atom.modulus);
      const Linear sum = atom.form() - atom.constant + std::int64_t{2} * atom.factors[kSlotOfQ];
      const std::int64_t residue = (sum.constant + modulus - atom.constant) % modulus;
      const std::string text = text_of(sum);
      return fmt::format("{} mod {} {} {}", text.find(' ') == std::string::npos ? text : "(" + text + ")",
                         modulus, atom.modulus > 0 ? "=" : "!=", residue);
    }
    const std::size_t slot = subject_of(atom);
    const std::int64_t factor = atom.factors[slot];
    const Linear subject = std::abs(factor) * (Linear::slot(slot) + (slot == kSlotOfQ ? 2 : 0));
    if (factor < 0) {
      const std::string high = text_of(subject + atom.form());
      return text_of(subject) + (high == (slot == kSlotOfQ ? "5" : "0") ? " = " : " <= ") + high;
    }
    const std::string low = text_of(subject - atom.form());
    const auto upper = std::find_if(cube.begin(), cube.end(), [&](const Atom& other) {
      return other.modulus == 0 && subject_of(other) == slot && other.factors[slot] == -factor;
    });
    if (upper == cube.end()) return text_of(subject) + " >= " + low;
    const std::string high = text_of(subject + upper->form());
    cube.erase(upper);
    return low == high ? text_of(subject) + " = " + low : low + " <= " + text_of(subject) + " <= " + high;
  }

  const std::vector<std::string>& names_;
};

}  // namespace

std::string formula_of(const Constants& constants, const std::vector<std::string>& names) {
  // What holds for large p often covers the cubes of the small ones, in which many bounds coincide.
  std::vector<Cube> pending = constants.cubes;
  std::stable_partition(pending.begin(), pending.end(),
                        [](const Cube& cube) { return !has_largest_q(cube); });
  Constants cover;
  for (const Cube& cube : pending) {
    if (!cover.includes(cube)) cover.cubes.push_back(widened(cube, constants));
  }
  for (auto i = std::ssize(cover.cubes); i-- > 0;) {
    Constants others = cover;
    others.cubes.erase(others.cubes.begin() + i);
    if (others.includes(cover.cubes[static_cast<std::size_t>(i)])) cover = std::move(others);
  }
  std::vector<std::string> texts;
  texts.reserve(cover.cubes.size());
  for (const Cube& cube : cover.cubes) texts.push_back(CubeWriter(names).text_of(widened(cube, constants)));
  std::sort(texts.begin(), texts.end());
  return texts.empty() ? "false" : fmt::format("{}", fmt::join(texts, " or "));
}

}  // namespace metallic::proofs
