// Files that are whole or absent, and their checksums.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace orthocolor {

using Path = std::filesystem::path;

/// XXH3 with 128 bits, as `xxhsum -H2` prints it.
std::string checksum(std::string_view bytes);

/// Nothing if there is no such regular file.
std::optional<std::string> read_file(const Path& path);

/// Writes into `scratch`, which is on the same file system, and renames.
void write_file(const Path& path, std::string_view bytes, const Path& scratch);

/// Holds a file's lock, which the system frees however the process ends.
class FileLock {
 public:
  explicit FileLock(const Path& path);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();
  /// False if another process has it.
  [[nodiscard]] bool held() const { return held_; }

 private:
  int descriptor_;
  bool held_ = false;
};

}  // namespace orthocolor
