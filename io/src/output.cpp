#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <charconv>
#include <filesystem>
#include <optional>

#include "metallic/io/files.hpp"
#include "system_error.hpp"

namespace metallic::io {
namespace {

namespace fs = std::filesystem;

constexpr mode_t kNewFileMode = 0666;

std::string temporary_name(const std::string& destination) {
  static std::atomic<unsigned> count = 0;
  const std::string name = ".metallic-" + std::to_string(::getpid()) + "-" + std::to_string(count++) + ".tmp";
  return fs::path(destination).replace_filename(name);
}

/// Also follows a link to a file that does not exist yet.
fs::path follow_links(fs::path path) {
  constexpr int kMostLinks = 40;
  std::error_code ignored;
  for (int links = 0; links < kMostLinks && fs::is_symlink(path, ignored); ++links) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

/// Such a path may lead to a log that the shell has opened, which must be neither replaced nor rewound.
std::optional<int> descriptor_named(std::string_view path) {
  if (path.empty() || path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (!path.starts_with(folder)) continue;
    const char* const end = path.data() + path.size();
    int number = -1;
    if (std::from_chars(path.data() + folder.size(), end, number).ptr == end) return number;
  }
  return {};
}

/// Only root may give a file away; others keep at least its group, if they belong to it.
void inherit_owner(int descriptor, const std::string& earlier_path) {
  struct stat earlier {};
  if (::stat(earlier_path.c_str(), &earlier) != 0) return;
  for (const uid_t owner : {earlier.st_uid, static_cast<uid_t>(-1)}) {
    if (::fchown(descriptor, owner, earlier.st_gid) == 0) return;
  }
}

}  // namespace

Output::Output(const std::string& path) : name_(path) {
  struct stat existing {};
  if (const auto given = descriptor_named(path)) {
    if (given == STDOUT_FILENO) name_ = "standard output";
    descriptor_ = ::fcntl(*given, F_DUPFD_CLOEXEC, 0);
  } else if (const bool exists = ::stat(path.c_str(), &existing) == 0; exists && !S_ISREG(existing.st_mode)) {
    descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (exists ? ::access(path.c_str(), W_OK) == 0 : errno == ENOENT) {
    destination_ = follow_links(fs::absolute(path));
    open_unnamed_file();
    if (exists && descriptor_ >= 0) ::fchmod(descriptor_, existing.st_mode & ALLPERMS);
  }
  if (descriptor_ < 0) throw_system_error("cannot write " + name_);
}

Output::~Output() {
  ::close(descriptor_);
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void Output::open_unnamed_file() {
#ifdef O_TMPFILE
  // Such a file gets its name through /proc, and vanishes with the process until then.
  if (::access("/proc/self/fd", X_OK) == 0) {
    descriptor_ =
        ::open(fs::path(destination_).parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, kNewFileMode);
    if (descriptor_ >= 0) return;
  }
#endif
  temporary_ = temporary_name(destination_);
  descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kNewFileMode);
}

bool Output::is_terminal() const { return ::isatty(descriptor_) != 0; }

void Output::write(std::string_view text) {
  constexpr std::size_t kBufferBytes = 1 << 16;
  buffer_ += text;
  if (buffer_.size() >= kBufferBytes) flush();
}

void Output::flush() {
  for (std::string_view rest = buffer_; !rest.empty();) {
    const ssize_t count = ::write(descriptor_, rest.data(), rest.size());
    if (count < 0 && errno != EINTR) throw_system_error("cannot write " + name_);
    if (count > 0) rest.remove_prefix(static_cast<std::size_t>(count));
  }
  buffer_.clear();
}

void Output::finish() {
  flush();
  if (!destination_.empty()) put_in_place();
}

std::string Output::spare_earlier_file(const std::string& tag) {
  const fs::path earlier = destination_;
  std::error_code ignored;
  for (int count = 1; is_file() && fs::exists(fs::symlink_status(destination_, ignored)); ++count) {
    const std::string mark = count == 1 ? tag : tag + "-" + std::to_string(count);
    destination_ = fs::path(earlier).replace_extension(mark + earlier.extension().string());
  }
  if (destination_ == earlier) return name_;
  const fs::path shown = fs::is_symlink(name_, ignored) ? earlier : fs::path(name_);
  return name_ = fs::path(shown).replace_filename(fs::path(destination_).filename());
}

void Output::put_in_place() {
  if (::fsync(descriptor_) != 0) throw_system_error("cannot write " + name_);
  if (temporary_.empty()) {
    temporary_ = temporary_name(destination_);
    const std::string unnamed = "/proc/self/fd/" + std::to_string(descriptor_);
    if (::linkat(AT_FDCWD, unnamed.c_str(), AT_FDCWD, temporary_.c_str(), AT_SYMLINK_FOLLOW) != 0) {
      throw_system_error("cannot write " + name_);
    }
  }
  inherit_owner(descriptor_, destination_);
  if (::rename(temporary_.c_str(), destination_.c_str()) != 0) throw_system_error("cannot write " + name_);
  temporary_.clear();
}

void write_file(const std::string& path, std::string_view text) {
  Output output(path);
  output.write(text);
  output.finish();
}

}  // namespace metallic::io
