#include "formats.hpp"
#include "json/json.hpp"
#include "json/schema.hpp"
#include "phrases.hpp"
#include "places.hpp"

namespace metallic::reports {
namespace {

class FieldWriter {
 public:
  explicit FieldWriter(Json& object) : object_(&object) {}

  void need(const char* name, const auto& value) { (*object_)[name] = spelt(value); }
  void have(const char* name, const auto& value) { need(name, value); }
  template <class T>
  void may(const char* name, const T& value) {
    if constexpr (std::is_arithmetic_v<T>) {
      if (value != T{}) need(name, value);
    } else if (!value.empty()) {
      need(name, value);
    }
  }
  template <class T>
  void may(const char* name, const std::optional<T>& value) {
    if (value) need(name, *value);
  }
  void may(const char* name, const results::Place& place) {
    if (is_known(place)) need(name, place);
  }

 private:
  static Json spelt(const std::string& text) { return valid_utf8(text); }

  static Json spelt(const results::Inputs& inputs) {
    Json object = Json::object();
    for (const auto& input : inputs) object[valid_utf8(input.first)] = spelt(input.second);
    return object;
  }

  template <class Integer>
  static Json spelt(const schema::Quoted<Integer>& number) {
    return std::to_string(*number.value);
  }

  template <class T>
  static Json spelt(const std::vector<T>& values) {
    Json array = Json::array();
    for (const T& value : values) array.push_back(spelt(value));
    return array;
  }

  template <class T>
  static Json spelt(const T& value) {
    if constexpr (std::is_enum_v<T>) {
      return std::string(name_of(value));
    } else if constexpr (std::is_arithmetic_v<T>) {
      return value;
    } else {
      Json object = Json::object();
      FieldWriter writer(object);
      schema::fields(writer, value);
      return object;
    }
  }

  Json* object_;
};

}  // namespace

std::string to_json(const results::Run& run, const Changes* changes) {
  Json object{{"schema", schema::kVersion}, {"kind", std::string(kind_of(run))}};
  FieldWriter writer(object);
  std::visit([&](const auto& kind) { schema::fields(writer, kind); }, run);
  if (changes != nullptr) {
    writer.have("against", changes->against);
    writer.have("changes", changes->list);
  }
  return object.dump(2, ' ', /*ensure_ascii=*/true) + '\n';
}

}  // namespace metallic::reports
