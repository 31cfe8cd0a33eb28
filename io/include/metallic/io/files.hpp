#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Every failure is an `Error` that names the file and the cause.
namespace metallic::io {

inline constexpr std::size_t kMaxFileBytes = std::size_t{64} << 20;

/// The file as `LineReader` reads it, each line ended by LF. `-` is standard input.
std::string read_text_file(const std::string& path, std::size_t max_bytes = kMaxFileBytes);

/// Standard output, or a file that takes its place only when complete: until `finish`, an earlier
/// file of that name is untouched and nothing new is to be seen, even if the process is killed.
/// A device or a pipe is written in place; a symbolic link is followed.
class Output {
 public:
  /// An empty path or `-` is standard output. Fails at once if the file cannot be written.
  explicit Output(const std::string& path = "");
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  /// Whether the text goes to a regular file.
  bool is_file() const { return !destination_.empty(); }
  bool is_terminal() const;

  void write(std::string_view text);
  void flush();
  void finish();
  /// Makes `finish` spare an earlier file: `a.json` then becomes `a.TAG.json`, or `a.TAG-2.json` if that is
  /// taken too. Returns the name that the file will have.
  std::string spare_earlier_file(const std::string& tag);

 private:
  void open_unnamed_file();
  void put_in_place();

  std::string name_;
  /// Empty when writing in place.
  std::string destination_;
  /// Set once the unfinished file has a name.
  std::string temporary_;
  int descriptor_ = -1;
  std::string buffer_;
};

void write_file(const std::string& path, std::string_view text);

}  // namespace metallic::io
