#include "metallic/proofs/library.hpp"

#include <algorithm>

#include "lemmas/groups.hpp"
#include "metallic/error.hpp"

namespace metallic::proofs {
namespace {

using Decider = Decision (*)(const Statement&, const Range&, const Limits&);

Discharge refuted_by(Decider decider, const std::string& formula, const Twin& twin, const Range& range,
                     const Relations& relations, const std::string& definitions) {
  const std::size_t at = formula.find(twin.from);
  if (twin.from.empty() || at == std::string::npos)
    return {Result::error, "its twin changes nothing in the formula"};
  try {
    const std::string changed = std::string(formula).replace(at, twin.from.size(), twin.to);
    const Decision decision = decider(Statement(definitions + "\n" + changed, relations), range,
                                      {.patience = std::chrono::milliseconds(0)});
    if (decision.result == Result::refuted) return {Result::proved};
    if (decision.result == Result::proved) return {Result::error, "its twin holds too"};
    return {decision.result, "on its twin: " + decision.message};
  } catch (const Error& fault) {
    return {Result::error, std::string("its twin is no formula: ") + fault.what()};
  }
}

Discharge check_fact(const Lemma& lemma, const Fact& fact, const Relations& relations,
                     std::set<std::string>& uses) {
  const Statement statement(lemma.definitions + "\n" + fact.formula, relations);
  // A foundation is about the automata for every p, so no other engine may answer for them.
  const Decider decider = lemma.foundation ? decide_symbolically : decide;
  const Decision decision = decider(statement, {}, {});
  if (!lemma.foundation) uses.insert(decision.foundations.begin(), decision.foundations.end());
  if (decision.result == Result::refuted) {
    return {Result::refuted, "it fails at " + describe(statement, *decision.counterexample)};
  }
  if (decision.result != Result::proved || fact.twin.from.empty()) return {decision.result, decision.message};
  return refuted_by(decider, fact.formula, fact.twin, {}, relations, lemma.definitions);
}

/// Leaves aside the lemmas that it uses.
Discharge check_lemma(const Lemma& lemma, std::set<std::string>& uses) {
  uses.insert(lemma.uses.begin(), lemma.uses.end());
  bool has_twin = false;
  for (const Obligation& obligation : lemma.obligations) {
    const Discharge part = discharge(obligation);
    if (part.result != Result::proved)
      return {part.result, "obligation " + obligation.name + ": " + part.message};
    has_twin = has_twin || obligation.twin;
  }
  const Relations relations(lemma.scans);
  for (std::size_t i = 0; i < lemma.facts.size(); ++i) {
    Discharge part{Result::error};
    try {
      part = check_fact(lemma, lemma.facts[i], relations, uses);
    } catch (const Error& fault) {
      part.message = fault.what();
    }
    if (part.result != Result::proved)
      return {part.result, "fact " + std::to_string(i + 1) + ": " + part.message};
    has_twin = has_twin || !lemma.facts[i].twin.from.empty();
  }
  return has_twin ? Discharge{Result::proved} : Discharge{Result::error, "it has no twin"};
}

void worsen(Support& support, const std::string& name, const Discharge& discharge) {
  const auto rank = [](Result result) {
    return result == Result::proved ? 0 : result == Result::unknown ? 1 : 2;
  };
  if (rank(discharge.result) <= rank(support.result)) return;
  support.result = discharge.result;
  support.message = "lemma " + name + ": " + discharge.message;
}

}  // namespace

Discharge refute_twin(const std::string& formula, const Twin& twin, const Range& range,
                      const Relations& relations, const std::string& definitions) {
  return refuted_by(decide, formula, twin, range, relations, definitions);
}

Library::Library(const Lemmas& lemmas) {
  for (const Lemma& lemma : lemmas) {
    if (entries_.contains(lemma.name)) throw std::logic_error("two lemmas are named " + lemma.name);
    entries_[lemma.name].lemma = lemma;
  }
}

const Library& Library::standard() {
  static const Library library = [] {
    Lemmas lemmas;
    add_sequence_lemmas(lemmas);
    add_identity_lemmas(lemmas);
    add_code_lemmas(lemmas);
    add_arithmetic_lemmas(lemmas);
    add_foundation_lemmas(lemmas);
    add_operation_lemmas(lemmas);
    add_subtree_lemmas(lemmas);
    return Library(lemmas);
  }();
  return library;
}

std::vector<std::string> Library::names() const {
  std::vector<std::string> names;
  for (const auto& named : entries_) names.push_back(named.first);
  return names;
}

const Lemma& Library::lemma(const std::string& name) const { return entries_.at(name).lemma; }

Support Library::prove(const std::vector<std::string>& names) const {
  Support support;
  std::vector<std::string> path;
  for (const std::string& name : names) gather(name, path, support);
  return support;
}

void Library::gather(const std::string& name, std::vector<std::string>& path, Support& support) const {
  if (!entries_.contains(name)) return worsen(support, name, {Result::error, "there is no such lemma"});
  if (std::find(path.begin(), path.end(), name) != path.end()) {
    return worsen(support, name, {Result::error, "it rests on itself"});
  }
  if (!support.lemmas.insert(name).second) return;
  const Entry& entry = entries_.at(name);
  std::call_once(entry.once, [&] { entry.own = check_lemma(entry.lemma, entry.uses); });
  path.push_back(name);
  for (const std::string& used : entry.uses) gather(used, path, support);
  path.pop_back();
  worsen(support, name, entry.own);
  support.parts += entry.lemma.obligations.size() + entry.lemma.facts.size();
}

}  // namespace metallic::proofs
