#include "certificate/transcript.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "metallic/certify/format.hpp"

namespace metallic::proofs {

static_assert(kMaxTracks <= certify::kMostTracks && kMaxParameters <= certify::kMostParameters);

Transcript::Transcript() { add(fmt::format("{} {}", certify::kHeading, certify::kVersion)); }

void Transcript::add(const std::string& line) {
  constexpr std::size_t kRoomForLastLine = 20;
  text_ += line;
  text_ += '\n';
  if (text_.size() + kRoomForLastLine > certify::kMaxBytes)
    throw LimitHit(fmt::format("it would pass the limit of {} bytes", certify::kMaxBytes));
}

void Transcript::add_text(const std::string& line, std::string_view text) {
  add(line);
  text = text.substr(0, text.find_last_not_of("\r\n") + 1);
  for (std::size_t begin = 0, end = 0; end != std::string_view::npos; begin = end + 1) {
    end = text.find_first_of("\r\n", begin);
    const std::string_view part = text.substr(begin, end - begin);
    add(part.empty() ? "|" : "| " + std::string(part));
  }
}

void Transcript::add_scan(const Scan& scan) {
  if (!scan.step) throw LimitHit("the scan " + scan.name + " chooses among steps, which have no spelling");
  Place place{variable("q"), {}, {}};
  for (std::size_t i = 0; i < scan.arguments; ++i) place.digit.push_back(variable(fmt::format("d{}", i)));
  for (std::size_t i = 0; i < scan.registers.size(); ++i)
    place.state.push_back(variable(fmt::format("r{}", i)));
  const Step step = scan.step(place);
  std::string lines = fmt::format("scan {} {}", scan.name, scan.arguments);
  for (const Condition& condition : {scan.below(place.state), scan.above(place.state), step.allowed})
    lines += fmt::format(" {}", number_of(condition.expression));
  for (std::size_t i = 0; i < scan.registers.size(); ++i) {
    const Register& range = scan.registers[i];
    lines +=
        fmt::format("\n  {} {} {} {}", range.direction == Register::Direction::rising ? "rising" : "falling",
                    range.low, range.high, number_of(step.state.at(i).expression));
  }
  add(lines);
}

std::size_t Transcript::numbered(Numbers& numbers, const std::string& lines) {
  const auto entry = numbers.try_emplace(lines, numbers.size() + 1);
  if (entry.second) add(lines);
  return entry.first->second;
}

std::ptrdiff_t Transcript::number_of(const Atom& atom) {
  const auto known = guards_.find(atom);
  if (known != guards_.end()) return known->second;
  if (atom.modulus < 0) return -number_of(atom.negated());
  std::string line = atom.modulus == 0 ? "guard" : fmt::format("guard mod {}", atom.modulus);
  line += fmt::format(" {}", atom.constant);
  for (std::size_t slot = 0; slot < kSlots; ++slot) {
    if (atom.factors[slot] == 0) continue;
    line += fmt::format(" {} ", atom.factors[slot]);
    line += slot < kSlotOfQ    ? fmt::format("d{}", slot)
            : slot == kSlotOfQ ? "q"
                               : fmt::format("k{}", slot - kSlotOfQ - 1);
  }
  add(line);
  const std::ptrdiff_t number = std::ssize(guards_) / 2 + 1;
  guards_[atom.negated()] = -number;
  return guards_[atom] = number;
}

void Transcript::write_tree(std::string& out, const Forest& forest, Ref tree,
                            const std::vector<Indices>* sets) {
  Budget::tick();
  if (tree.is_leaf()) {
    const Indices states = sets != nullptr ? (*sets)[tree.value()] : Indices{tree.value()};
    out += states.empty() ? " -" : fmt::format(" {}", fmt::join(states, ","));
    return;
  }
  const Forest::Branch fork = forest[tree];
  const std::ptrdiff_t guard = number_of(fork.guard->atom);
  out += fmt::format(" {}?", std::abs(guard));
  write_tree(out, forest, guard > 0 ? fork.yes : fork.no, sets);
  write_tree(out, forest, guard > 0 ? fork.no : fork.yes, sets);
}

std::size_t Transcript::number_of(const Automaton& automaton) {
  std::string lines = fmt::format("automaton {}", automaton.tracks);
  write_tree(lines, automaton.forest, automaton.start, nullptr);
  for (const Automaton::State& state : automaton.states) {
    lines += state.accepting ? "\n  yes" : "\n  no";
    write_tree(lines, automaton.forest, state.next, nullptr);
  }
  return numbered(automata_, lines);
}

std::size_t Transcript::number_of(const Moves& moves) {
  std::string lines = "moves";
  for (const Ref tree : moves.trees) write_tree(lines += "\n  to", moves.forest, tree, &moves.sets);
  return numbered(moves_, lines);
}

std::size_t Transcript::number_of(const ExpressionPtr& term) {
  const auto known = expressions_.find(term);
  if (known != expressions_.end()) return known->second;
  std::string line = fmt::format("term {}", certify::kOperators.at(static_cast<std::size_t>(term->kind)));
  if (term->kind == Expression::Kind::literal) line += fmt::format(" {}", term->value);
  if (term->kind == Expression::Kind::variable) line += " " + term->name;
  for (const ExpressionPtr& operand : term->operands) line += fmt::format(" {}", number_of(operand));
  return expressions_[term] = numbered(terms_, line);
}

std::string Transcript::finished() const { return text_ + certify::last_line(text_); }

}  // namespace metallic::proofs
