#include "metallic/certify/certify.hpp"

#include <fmt/format.h>

#include <system_error>

#include "metallic/conditions/conditions.hpp"
#include "metallic/error.hpp"
#include "metallic/language/file.hpp"
#include "rules.hpp"

// The parts of a certificate: what each claims, and for which p.
namespace metallic::certify {

using namespace language;

namespace {

/// What a thread keeps from one certificate to the next.
struct Memory {
  Solver solver;
  Trees trees;
  Table<std::vector<std::uint32_t>> automata;
  std::optional<Checked> for_all_p;
  std::optional<Checked> for_some_p;

  Checked& within(const PRange& range) {
    std::optional<Checked>& checked = range == PRange{} ? for_all_p : for_some_p;
    if (!checked || checked->regions.range != range) checked.emplace(Checked{{trees, solver, range}});
    solver.assume(checked->regions.hypothesis());
    return *checked;
  }
};

std::string described(const std::vector<PRange>& ranges) {
  std::vector<std::string> parts;
  parts.reserve(ranges.size());
  for (const PRange& range : ranges) {
    parts.push_back(!range.high               ? fmt::format("every p >= {}", range.low)
                    : range.high == range.low ? fmt::format("p = {}", range.low)
                                              : fmt::format("{} <= p <= {}", range.low, *range.high));
  }
  return fmt::format("for {}", fmt::join(parts, ", "));
}

class Parts {
 public:
  Parts(Reader& reader, Memory& memory)
      : reader_(reader), memory_(memory), tables_(reader, memory.trees, memory.automata) {}

  std::vector<Certified> check() {
    std::vector<Certified> all;
    for (tables_.read(); !reader_.take("end"); tables_.read()) all.push_back(part());
    reader_.word();
    require(!reader_.has_more() && reader_.take(""), "there is more after the end", Outcome::unreadable);
    require(!all.empty(), "it states nothing");
    return all;
  }

 private:
  Certified part() {
    if (reader_.take("obligation")) {
      const std::string name(reader_.word());
      return {memory_.solver.prove(Condition{tables_.term(true)}),
              "for all integers (obligation " + name + ")"};
    }
    if (reader_.take("algorithm")) return algorithm();
    if (!reader_.take("statement")) reader_.refuse_line();
    const std::string text = reader_.text();
    const Statement statement(text, Relations(tables_.scans()));
    std::set<std::string> scans;
    for_each_atom(statement.syntax().failure, [&](const Formula& atom) {
      if (atom.relation) scans.insert(atom.relation->scan.name);
    });
    const std::string scope = described(proofs_of(statement));
    return {text, scans.empty()
                      ? scope
                      : fmt::format("{}, with the certificate's own {}", scope, fmt::join(scans, ", "))};
  }

  Certified algorithm() {
    const std::string name(reader_.word());
    const File file = parse_file(reader_.text(), "the text");
    const Declaration* declared = file.find(name);
    require(declared != nullptr && declared->algorithm && declared->algorithm->has_body(),
            "the text has no such algorithm");
    reader_.expect("p");
    const PRange range = read_range();
    const conditions::Conditions all = conditions::conditions_of(*declared->algorithm);
    if (!all.obstacles.empty()) throw Refusal(Outcome::rejected, all.obstacles.front());
    for (const conditions::Condition& condition : all.list) {
      require(reader_.take("form"), "a condition of the algorithm has no proof");
      prove(condition.forms[reader_.reference(condition.forms.size())], range);
    }
    std::set<const Algorithm*> certified{declared->algorithm.get()};
    for (const conditions::Condition& condition : all.list) certified.insert(condition.algorithm);
    // The rest of the file may well be false.
    std::vector<std::string> texts;
    for (const Declaration& own : file.declarations) {
      if (certified.contains(own.algorithm.get())) texts.push_back(own.prelude + own.text);
    }
    return {fmt::format("{}", fmt::join(texts, "\n")),
            fmt::format("{}, {} stops without a fault and meets its contract", described({range}), name)};
  }

  PRange read_range() {
    PRange range{reader_.integer(System::kSmallestP, System::kLargestP)};
    require(reader_.skip(".."), "expected '..'", Outcome::unreadable);
    if (reader_.has_more()) range.high = reader_.integer(range.low, System::kLargestP);
    return range;
  }

  /// Reads one proof or more, for ranges that go upward. Those that meet are joined.
  std::vector<PRange> proofs_of(const Statement& statement) {
    std::vector<PRange> ranges;
    reader_.expect("p");
    do {
      const PRange range = read_range();
      require(ranges.empty() || ranges.back().high.value_or(range.low) < range.low,
              "the ranges of p do not go upward");
      prove(statement, range);
      if (ranges.empty() || *ranges.back().high + 1 < range.low) ranges.push_back(range);
      ranges.back().high = range.high;
    } while (reader_.take("p"));
    return ranges;
  }

  void prove(const Statement& statement, const PRange& range) {
    if (reader_.take("arithmetic")) return memory_.solver.prove(statement, range);
    std::set<std::size_t> opened;
    if (reader_.take("open")) {
      while (reader_.has_more()) opened.insert(static_cast<std::size_t>(reader_.integer(0, INT32_MAX)));
    }
    check_proof(reader_, tables_, memory_.within(range), goal_of(statement, range, opened));
  }

  Reader& reader_;
  Memory& memory_;
  Tables tables_;
};

}  // namespace

bool holds_by_arithmetic(const Statement& statement, const PRange& range, std::chrono::milliseconds time) {
  try {
    Solver solver;
    solver.start(time, nullptr);
    solver.prove(statement, range);
  } catch (const std::exception&) {
    return false;
  }
  return true;
}

Report check(std::string_view certificate, const Options& options) {
  constexpr std::size_t kMostTreesKept = 3'000'000;
  thread_local std::unique_ptr<Memory> memory;
  Report report{.smtlib = options.smtlib ? "(set-logic ALL)\n" : ""};
  std::optional<Reader> reader;
  try {
    reader.emplace(certificate);
    // A script must hold every query, so it takes nothing as known.
    if (!memory || options.smtlib || memory->trees.size() > kMostTreesKept)
      memory = std::make_unique<Memory>();
    memory->solver.start(options.time, options.smtlib ? &report.smtlib : nullptr);
    report.certified = Parts(*reader, *memory).check();
  } catch (const Refusal& refusal) {
    report = {refusal.outcome, refusal.what()};
  } catch (const Error& fault) {
    report = {Outcome::rejected, std::string("in its statement: ") + fault.what()};
  } catch (const std::bad_alloc&) {
    report = {Outcome::undecided, "the memory limit of the process was reached"};
  } catch (const std::system_error&) {
    report = {Outcome::undecided, "no memory or no process is left for a thread"};
  } catch (const std::exception& fault) {
    report = {Outcome::undecided, fault.what()};
  }
  const bool in_time = !memory || memory->solver.stop();
  if (!in_time || report.outcome == Outcome::undecided) memory.reset();
  if (!in_time && report.outcome == Outcome::undecided) report.message = "the time limit was reached";
  if (!reader) return report;
  const std::string where = fmt::format("line {}: {}", reader->line_number(), report.message);
  if (reader->is_intact())
    return report.outcome == Outcome::accepted ? report : Report{report.outcome, where};
  return {report.outcome == Outcome::unreadable ? Outcome::unreadable : Outcome::rejected,
          (report.outcome == Outcome::accepted ? "" : where + "; ") +
              "it was altered, as its checksum does not match"};
}

}  // namespace metallic::certify
