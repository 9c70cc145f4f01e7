#include "jobs/folder.h"

#include "base/error.h"
#include "input/text.h"

namespace orthocolor {

namespace fs = std::filesystem;

void ResultFolder::check_same_job(const Manifest& manifest) const {
  if (manifest.job == job_) return;
  std::string described;
  for (const auto& [key, value] : manifest.job)
    described += fmt::format("{}{}={}", described.empty() ? "" : " ", key, value);
  bad_input(
      "{} holds the result of another job, {}, and is left as it is: give a new or empty folder",
      shown(path_.string()), shown(described));
}

/// Refuses whatever is neither this job's nor free.
bool ResultFolder::is_finished() const {
  try {
    if (const auto text = read_file(path_ / Manifest::file_name)) {
      const Manifest manifest = Manifest::parse(*text);
      check_same_job(manifest);
      for (const auto& file : manifest.files) static_cast<void>(manifest.read(path_, file.first));
      return true;
    }
    if (const auto text = read_file(work_ / "job.json")) {
      check_same_job(Manifest::parse(*text));
      return false;
    }
  } catch (const Error& error) {
    if (error.fault() != Fault::failed) throw;
    bad_input("{} is left as it is, because {}. Give a new or empty folder", shown(path_.string()),
              error.what());
  }
  for (const fs::directory_entry& entry : fs::directory_iterator(path_)) {
    if (entry.path().filename() == work_name) continue;
    bad_input(
        "{} holds files that are not ours, such as {}, and is left as it is: give a new or empty "
        "folder",
        shown(path_.string()), shown(entry.path().filename().string()));
  }
  return false;
}

bool ResultFolder::claim() {
  std::error_code error;
  fs::create_directories(path_, error);
  if (error)
    bad_input("cannot use {} as the folder for results: {}", shown(path_.string()),
              error.message());
  if (is_finished() && !fs::exists(work_)) return false;
  fs::create_directory(work_);
  if (!lock_.emplace(work_ / "lock").held()) {
    fail("another job is writing into {}: wait for it, or give another folder",
         shown(path_.string()));
  }
  // Another job may have come and gone before the lock was ours.
  if (is_finished()) {
    fs::remove_all(work_, error);
    return false;
  }
  for (const fs::directory_entry& entry : fs::directory_iterator(work_)) {
    if (entry.path().extension() == ".tmp") fs::remove(entry.path(), error);
  }
  write_file(work_ / "job.json", Manifest{job_, {}}.write(), work_);
  return true;
}

Manifest ResultFolder::store(const std::vector<File>& files) const {
  Manifest stored;
  for (const auto& [name, text] : files) {
    if (name.starts_with("data/")) fs::create_directory(path_ / "data");
    write_file(path_ / name, text, work_);
    stored.add(name, text);
  }
  return stored;
}

bool ResultFolder::has(const std::string& shard) const {
  const std::optional<std::string> text = read_file(work_ / shard);
  if (!text) return false;
  try {
    const Manifest receipt = Manifest::parse(*text);
    for (const auto& file : receipt.files) static_cast<void>(receipt.read(path_, file.first));
    return true;
  } catch (const Error&) {
    return false;  // a crash of the machine can leave either one short
  }
}

void ResultFolder::write(const std::string& shard, const std::vector<File>& files) const {
  write_file(work_ / shard, store(files).write(), work_);
}

void ResultFolder::finish(const std::vector<std::string>& shards,
                          const std::vector<File>& last_files) {
  Manifest manifest{job_, {}};
  for (const std::string& shard : shards) {
    const std::optional<std::string> receipt = read_file(work_ / shard);
    if (!receipt)
      fail("{} was not written into {}: do all ranks see that folder?", shard,
           shown(path_.string()));
    manifest.files.merge(Manifest::parse(*receipt).files);
  }
  manifest.files.merge(store(last_files).files);
  write_file(path_ / Manifest::file_name, manifest.write(), work_);
  // NFS keeps a deleted file while it is open, so the lock goes first.
  lock_.reset();
  std::error_code ignored;
  fs::remove_all(work_, ignored);
}

}  // namespace orthocolor
