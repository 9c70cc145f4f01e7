#include "jobs/files.h"

#define XXH_INLINE_ALL
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>

#include <cstring>
#include <fstream>
#include <random>

#include "base/error.h"
#include "input/text.h"

namespace orthocolor {

std::string checksum(std::string_view bytes) {
  const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
  return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

std::optional<std::string> read_file(const Path& path) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  if (error) return std::nullopt;
  std::string bytes(size, '\0');
  if (!std::ifstream(path, std::ios::binary)
           .read(bytes.data(), static_cast<std::streamsize>(size))) {
    fail("cannot read {}: {}", shown(path.string()), std::strerror(errno));
  }
  return bytes;
}

void write_file(const Path& path, std::string_view bytes, const Path& scratch) {
  // Process numbers repeat between hosts, so the name is random.
  thread_local std::mt19937_64 random(std::uint64_t{std::random_device()()} << 32U |
                                      std::random_device()());
  const Path temporary = scratch / fmt::format("{:x}.tmp", random());
  const int descriptor = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  int error = descriptor < 0 ? errno : 0;
  while (error == 0 && !bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) error = errno;
    bytes.remove_prefix(std::max<ssize_t>(count, 0));
  }
  if (descriptor >= 0 && close(descriptor) != 0 && error == 0) error = errno;
  if (error == 0 && rename(temporary.c_str(), path.c_str()) != 0) error = errno;
  if (error == 0) return;
  unlink(temporary.c_str());
  fail("cannot write {}: {}", shown(path.string()), std::strerror(error));
}

FileLock::FileLock(const Path& path)
    : descriptor_(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0 && errno == ENOENT) return;  // its holder has just cleared up
  if (descriptor_ < 0) fail("cannot create {}: {}", shown(path.string()), std::strerror(errno));
  if (flock(descriptor_, LOCK_EX | LOCK_NB) == 0) {
    struct stat status {};
    held_ = fstat(descriptor_, &status) == 0 && status.st_nlink > 0;
  } else if (const int error = errno; error != EWOULDBLOCK) {
    close(descriptor_);
    fail("cannot lock {}: {}. Use a file system that has locks", shown(path.string()),
         std::strerror(error));
  }
}

FileLock::~FileLock() {
  if (descriptor_ >= 0) close(descriptor_);
}

}  // namespace orthocolor
