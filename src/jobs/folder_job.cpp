#include "jobs/folder_job.h"

#include "base/error.h"
#include "base/monitor.h"
#include "base/threads.h"
#include "input/text.h"
#include "jobs/folder.h"

namespace orthocolor {
namespace {

class FolderJob {
 public:
  FolderJob(const Plan& plan, const Listing& listing, const Library& library, Path path)
      : plan_(plan),
        listing_(listing),
        library_(library),
        folder_(std::move(path), plan.family().record(plan.selection())),
        units_(plan.units(false)) {
    if (!plan.job().expand) return;
    const auto more = plan.units(true);
    units_.insert(units_.end(), more.begin(), more.end());
  }

  bool claim(bool wait) {
    plan_last_files();  // whatever can be refused is made before the folder is touched
    return folder_.claim(file_names(), wait);
  }

  void work(Team& team) {
    if (!team.leads()) folder_.join();
    // One large unit is better served by threads inside it.
    const std::size_t workers = plan_.job().expand && units_.size() <= 2 ? 1 : thread_count();
    std::atomic<bool> failed = false;
    parallel_for(workers, [&](std::size_t) {
      try {
        for (std::size_t unit = team.next_unit(); unit < units_.size() && !failed;
             unit = team.next_unit()) {
          Family::Cursor cursor;
          for (const Shard& shard : units_[unit]) {
            report_progress("writing",
                            static_cast<double>(unit) / static_cast<double>(units_.size()));
            folder_.supply(library_.name_of(shard), files_of(shard, cursor));
          }
        }
      } catch (...) {
        failed = true;
        throw;
      }
    });
    folder_.flush();
  }

  void finish() {
    std::vector<std::string> names;
    for (const auto& unit : units_) {
      for (const Shard& shard : unit) names.push_back(library_.name_of(shard));
    }
    folder_.finish(names, last_files_);
  }

 private:
  void plan_last_files() {
    const auto add = [&](const std::string& name, std::string text) {
      last_files_.push_back({name, [text = std::move(text)] { return text; }});
    };
    std::vector<File> tables;
    const LibraryFront front = library_.front(tables);
    for (File& check : library_.checks()) add(check.name, std::move(check.text));
    for (File& table : tables) add("data/" + table.name, std::move(table.text));
    add("ocRuntime.h", std::string(form_runtime()));
    add("library.h",
        fmt::format("* {} of {} in SU({}), numbers {} to {}.\n#appendpath .\n#appendpath data\n"
                    "#include- ocRuntime.h\n{}{}",
                    plan_.family().noun(), plan_.family().subject(), plan_.job().group.str(),
                    plan_.range().first, plan_.range().last, front.definition(),
                    front.registration()));
  }

  [[nodiscard]] std::set<std::string> file_names() const {
    std::set<std::string> names;
    for (const PlannedFile& file : last_files_) names.insert(file.name);
    Family::Cursor unused;
    for (const auto& unit : units_) {
      for (const Shard& shard : unit) {
        for (const PlannedFile& file : files_of(shard, unused)) names.insert(file.name);
      }
    }
    return names;
  }

  /// The tensors are made at most once, and only if a text is asked for.
  std::vector<PlannedFile> files_of(const Shard& shard, Family::Cursor& cursor) const {
    const auto tensors =
        [this, &shard, &cursor,
         made = std::make_shared<std::vector<Tensor>>()]() -> const std::vector<Tensor>& {
      if (made->empty()) *made = plan_.tensors(shard, cursor);
      return *made;
    };
    std::vector<PlannedFile> files{
        {"data/" + library_.name_of(shard) + ".prc",
         [this, &shard, tensors] { return library_.procedure_of(shard, tensors()); }}};
    const Job& job = plan_.job();
    if (shard.expansion != job.expand) return files;
    std::ranges::move(library_.companions(shard.range), std::back_inserter(files));
    if (job.format != Format::form && !is_picture(job.format)) {
      files.push_back({fmt::format("{}-{}.{}", plan_.family().noun(), shard.range.first,
                                   extension_of(job.format)),
                       [this, &shard, tensors] { return listing_.document(shard, tensors()); }});
    }
    return files;
  }

  const Plan& plan_;
  const Listing& listing_;
  const Library& library_;
  ResultFolder folder_;
  std::vector<std::vector<Shard>> units_;
  std::vector<PlannedFile> last_files_;
};

}  // namespace

std::string write_folder(const Plan& plan, const Listing& listing, const Library& library,
                         const Path& path, Team& team) {
  std::optional<FolderJob> job;
  std::exception_ptr own_failure;
  std::string message;
  const auto attempt = [&](const auto& step) {
    try {
      if (!own_failure) step();
    } catch (const std::exception& error) {
      own_failure = std::current_exception();
      message = error.what();
    }
  };
  bool needed = false;
  attempt([&] {
    job.emplace(plan, listing, library, path);
    needed = team.leads() && job->claim(team.queues());
  });
  if (team.start(needed)) attempt([&] { job->work(team); });
  const std::string failure = team.finish(message);
  if (!team.leads()) return "";
  if (own_failure) std::rethrow_exception(own_failure);
  if (!failure.empty()) fail("another rank failed: {}", failure);
  if (needed) job->finish();
  return fmt::format("{} {} {} {} of {} in SU({})\n", shown(path.string()),
                     needed ? "now holds" : "already holds", plan.range().size(),
                     plan.family().noun(), plan.family().subject(), plan.job().group.str());
}

void write_folder(const JobRecord& job, const File& file, const Path& path) {
  ResultFolder folder(path, job);
  if (folder.claim({file.name})) folder.finish({}, {{file.name, [&] { return file.text; }}});
}

}  // namespace orthocolor
