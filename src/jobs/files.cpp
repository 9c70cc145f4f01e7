#include "jobs/files.h"

#define XXH_INLINE_ALL
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>
#include <xxhash.h>

#include <cstring>
#include <fstream>

#include "base/error.h"
#include "base/system.h"
#include "input/text.h"

namespace orthocolor {
namespace {

/// The error, or zero. Some file systems cannot flush, or not a folder; there we have done all we
/// can.
int flush(int descriptor) {
  while (fsync(descriptor) != 0) {
    if (errno != EINTR) return errno == EINVAL || errno == ENOSYS || errno == ENOTSUP ? 0 : errno;
  }
  return 0;
}

}  // namespace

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

void write_file(const Path& path, std::string_view bytes, const Path& scratch, Durability kind) {
  // Process numbers repeat between hosts, and the child of a fork would repeat a generator.
  std::uint64_t random = 0;
  int error = getentropy(&random, sizeof random) != 0 ? errno : 0;
  const Path temporary = scratch / fmt::format("{:x}.tmp", random);
  // Writing past this cap would raise a signal that ends the host.
  if (rlimit cap{}; getrlimit(RLIMIT_FSIZE, &cap) == 0 && bytes.size() > cap.rlim_cur)
    error = EFBIG;
  const int descriptor =
      error != 0 ? -1 : open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (descriptor < 0 && error == 0) error = errno;
  while (error == 0 && !bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) error = errno;
    bytes.remove_prefix(std::max<ssize_t>(count, 0));
  }
  if (error == 0 && kind == Durability::now) error = flush(descriptor);
  if (error == 0 && kind == Durability::soon) start_writeback(descriptor);
  if (descriptor >= 0 && close(descriptor) != 0 && error == 0) error = errno;
  if (error == 0 && rename(temporary.c_str(), path.c_str()) != 0) error = errno;
  if (error == 0) return;
  unlink(temporary.c_str());
  fail("cannot write {}: {}", shown(path.string()), std::strerror(error));
}

void flush_to_disk(const Path& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  // We may be allowed to write into a folder that we cannot read.
  const int error = descriptor >= 0 ? flush(descriptor) : errno == EACCES ? 0 : errno;
  if (descriptor >= 0) close(descriptor);
  if (error != 0) fail("cannot write {}: {}", shown(path.string()), std::strerror(error));
}

}  // namespace orthocolor
