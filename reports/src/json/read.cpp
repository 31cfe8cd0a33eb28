#include "metallic/reports/read.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <set>

#include "json/json.hpp"
#include "json/limits.hpp"
#include "json/schema.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

constexpr auto last_of(results::Verdict) { return results::Verdict::skipped; }
constexpr auto last_of(results::Form) { return results::Form::user; }
constexpr auto last_of(results::Severity) { return results::Severity::error; }
constexpr auto last_of(results::Method) { return results::Method::certificate; }
constexpr auto last_of(results::FailureKind) { return results::FailureKind::slow; }

/// Reads one JSON value. Its errors name the value's place, such as `claims[3].verdict`.
class FieldReader {
 public:
  FieldReader(const Json& json, std::string place) : json_(&json), place_(std::move(place)) {}

  void need(const char* name, auto&& value) const {
    if (!has(name)) throw Error(place_of(name) + " is missing");
    have(name, value);
  }
  void have(const char* name, auto&& value) const {
    if (has(name)) FieldReader(json_->at(name), place_of(name)).read(value);
  }
  void may(const char* name, auto& value) const { have(name, value); }

  void read(std::string& text) const {
    require(json_->is_string(), "a string");
    text = json_->get<std::string>();
  }

  void read(bool& flag) const {
    require(json_->is_boolean(), "true or false");
    flag = json_->get<bool>();
  }

  void read(double& number) const {
    require(json_->is_number(), "a number");
    number = json_->get<double>();
  }

  void read(results::Inputs& inputs) const {
    require(json_->is_object(), "an object");
    for (auto item = json_->begin(); item != json_->end(); ++item)
      FieldReader(*item, place_of(shown(item.key()))).read(inputs.emplace_back(item.key(), "").second);
  }

  template <class Integer>
  void read(schema::Quoted<Integer>& number) const {
    read(*number.value);
  }

  template <class T>
  void read(std::optional<T>& value) const {
    read(value.emplace(T{}));
  }

  template <class T>
  void read(std::vector<T>& values) const {
    require(json_->is_array(), "a list");
    for (const Json& item : *json_) {
      const FieldReader reader(item, fmt::format("{}[{}]", place_, values.size()));
      reader.read(values.emplace_back());
    }
  }

  template <class T>
  void read(T& value) const {
    if constexpr (std::is_enum_v<T>) {
      read_name(value);
    } else if constexpr (std::is_integral_v<T>) {
      read_integer(value);
    } else {
      require(json_->is_object(), "an object");
      schema::fields(*this, value);
    }
  }

 private:
  template <class Enum>
  void read_name(Enum& value) const {
    std::string name;
    read(name);
    Lines names;
    for (int i = 0; i <= static_cast<int>(last_of(Enum{})); ++i) {
      value = static_cast<Enum>(i);
      if (names.emplace_back(name_of(value)) == name) return;
    }
    require(false, "one of " + joined(names, ", ") + ", not " + quote(name));
  }

  template <class Integer>
  void read_integer(Integer& value) const {
    const std::string text = json_->is_string() ? json_->get<std::string>() : json_->dump();
    const auto end = std::from_chars(text.data(), text.data() + text.size(), value);
    require(end.ec == std::errc() && end.ptr == text.data() + text.size(), "a whole number in range");
  }

  bool has(const char* name) const { return json_->contains(name) && !json_->at(name).is_null(); }
  std::string place_of(const std::string& name) const { return place_.empty() ? name : place_ + "." + name; }
  void require(bool met, const std::string& what) const {
    if (!met) throw Error(place_ + " must be " + what);
  }

  const Json* json_;
  std::string place_;
};

void complete(results::CheckRun& run) {
  constexpr std::int64_t kMostShards = 10'000;
  if (run.shard.index < 1 || run.shard.index > run.shard.count || run.shard.count > kMostShards)
    throw Error(fmt::format("there is no shard {}/{}", run.shard.index, run.shard.count));
  std::set<std::string> ids;
  for (results::ClaimResult& result : run.claims) {
    results::ClaimInfo& claim = result.claim;
    if (claim.id.empty()) throw Error("a claim has no id");
    if (!ids.insert(claim.id).second) throw Error("the claim " + quote(claim.id) + " is there twice");
    if (claim.source.empty()) claim.source = claim.id.substr(0, claim.id.find('/'));
  }
}

results::Run run_of(const Json& json) {
  const FieldReader reader(json, "");
  results::Run run;
  if (json.contains("failures")) {
    run = results::FuzzRun{};
  } else if (json.contains("verdict")) {
    run = results::ProveRun{};
  }
  std::visit([&](auto& kind) { reader.read(kind); }, run);
  if (auto* check = std::get_if<results::CheckRun>(&run)) complete(*check);
  return run;
}

Json parsed(const std::string& text, const std::string& name) {
  try {
    return Json::parse(text);
  } catch (const Json::parse_error& error) {
    if (error.byte > text.find_last_not_of(" \t\r\n") + 1) throw Error(name + " is cut short");
    const std::string_view read = std::string_view(text).substr(0, error.byte - 1);
    const bool bad_bytes = std::string_view(error.what()).find("ill-formed UTF-8") != std::string_view::npos;
    throw Error(fmt::format("{} is not valid {} on line {}", name, bad_bytes ? "UTF-8" : "JSON",
                            1 + std::count(read.begin(), read.end(), '\n')));
  } catch (const Json::exception&) {
    throw Error(name + " holds a number that is too large");
  }
}

}  // namespace

results::Run read_run(const std::string& text, const std::string& name) {
  const std::string file = shown(name);
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  if (start == std::string::npos) throw Error(file + " is empty");
  if (text[start] != '{') throw Error(file + " is no result of metallic: save one with --format json");
  require_modest_json(text, file);
  const Json json = parsed(text, file);
  const auto version = json.find("schema");
  if (version == json.end() || !version->is_number_unsigned() || *version == 0)
    throw Error(file + " is no result of metallic: it has no schema number");
  if (*version != schema::kVersion) {
    throw Error(fmt::format("{} has schema {}, and this metallic reads schema {}: use a newer one", file,
                            version->dump(), schema::kVersion));
  }
  try {
    return run_of(json);
  } catch (const Error& error) {
    throw Error(file + " is no valid result: " + error.what());
  }
}

}  // namespace metallic::reports
