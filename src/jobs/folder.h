// A result folder while it is being written.
#pragma once

#include "families/library.h"
#include "jobs/manifest.h"

namespace orthocolor {

/// Until the manifest is there, the folder holds a subfolder with the job, a lock, and a receipt
/// for each finished shard. The entry file library.h and the manifest come last.
class ResultFolder {
 public:
  static constexpr const char* work_name = "orthocolor-unfinished";

  ResultFolder(Path path, std::map<std::string, std::string> job)
      : path_(std::move(path)), work_(path_ / work_name), job_(std::move(job)) {}

  /// For the leader. Takes an empty folder or an unfinished one of the same job, and touches no
  /// other. False if this job's result is there already, and intact.
  bool claim();

  /// Whether a shard's receipt is there and its files match it.
  [[nodiscard]] bool has(const std::string& shard) const;
  void write(const std::string& shard, const std::vector<File>& files) const;
  /// For the leader, once these shards are all written.
  void finish(const std::vector<std::string>& shards, const std::vector<File>& last_files);

 private:
  [[nodiscard]] bool is_finished() const;
  void check_same_job(const Manifest& manifest) const;
  [[nodiscard]] Manifest store(const std::vector<File>& files) const;

  Path path_;
  Path work_;
  std::map<std::string, std::string> job_;
  std::optional<FileLock> lock_;
};

}  // namespace orthocolor
