#include <algorithm>

#include "driver_text.hpp"
#include "judging/shape.hpp"
#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/kit/python.hpp"

namespace metallic::kit {
namespace {

std::string signature_for_driver(const cases::Operation& operation) {
  std::string text = operation.name + "/";
  for (const cases::Parameter& parameter : operation.parameters) (text += name_of(parameter.sort)) += ',';
  text += '/';
  for (const cases::Sort sort : operation.results) (text += name_of(sort)) += ',';
  text.pop_back();
  return text;
}

std::vector<std::string> driver_command(const std::string& path, const Operations& operations) {
  if (path.empty() || path == "-") throw Error("the Python functions must be in a file");
  io::read_text_file(path);
  // With -c the current folder comes first, where a token.py or a types.py would hide what the driver
  // imports.
  const std::string start = "import sys; sys.path = [folder for folder in sys.path if folder]\n";
  std::vector<std::string> words{"python3", "-c", start + kPythonDriver, path};
  for (const cases::Operation* operation : operations) words.push_back(signature_for_driver(*operation));
  return words;
}

}  // namespace

PythonFile::PythonFile(const std::string& path, const Operations& operations, Seconds startup)
    : Program(driver_command(path, operations), startup), path_(path), operations_(operations) {}

std::optional<Operations> PythonFile::defined(Seconds patience) {
  Operations found = operations_;
  const auto broken = ask({"?"}, patience, [&](std::string_view reply) {
    const auto names = split(reply, " ");
    std::erase_if(found,
                  [&](const auto* each) { return std::count(names.begin(), names.end(), each->name) == 0; });
    return true;
  });
  if (!broken) return found;
  restart();
  return {};
}

}  // namespace metallic::kit
