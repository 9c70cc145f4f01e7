#include "jobs/output.h"

#include "base/error.h"
#include "base/monitor.h"
#include "base/threads.h"
#include "input/text.h"
#include "jobs/folder.h"
#include "output/form/birdtrack_program.h"
#include "output/pictures/pictures.h"

namespace orthocolor {
namespace {

using Roots = std::vector<std::pair<std::string, const Birdtrack*>>;

Roots birdtracks_of(const Family& family, const Range& range) {
  Roots roots(range.size().to_int64());
  std::atomic<int> done = 0;
  parallel_for(roots.size(), [&](std::size_t k) {
    const Integer index = range.first + static_cast<std::int64_t>(k);
    roots[k] = {index.str(), &family.birdtrack(family.graph().history(index))};
    if (roots.size() > 1) report_progress("birdtracks", ++done / static_cast<double>(roots.size()));
  });
  return roots;
}

std::vector<const Birdtrack*> unnamed(const Roots& roots) {
  std::vector<const Birdtrack*> birdtracks;
  for (const auto& root : roots) birdtracks.push_back(root.second);
  return birdtracks;
}

std::string program_of(const Roots& roots, Group group, std::string_view runtime) {
  const auto [tried, possible] = BirdtrackNames(unnamed(roots)).connections();
  return fmt::format("#-\n* Connections tried: {} of {}.\n{}Off statistics;\n{}.end\n", tried,
                     possible, runtime, birdtrack_program(roots, group));
}

class FolderJob {
 public:
  FolderJob(const Plan& plan, const Path& path)
      : plan_(plan),
        job_(plan.job()),
        listing_(plan),
        library_(plan, listing_),
        folder_(path, job_record(plan)),
        units_(plan.units(false)) {
    if (!job_.expand) return;
    const auto more = plan.units(true);
    units_.insert(units_.end(), more.begin(), more.end());
  }

  /// Whatever can be refused is made before the folder is touched.
  bool claim() {
    std::vector<File> tables;
    const LibraryFront front = library_.front(tables);
    last_files_ = library_.checks();
    for (File& table : tables) last_files_.push_back({"data/" + table.name, std::move(table.text)});
    last_files_.push_back({"ocRuntime.h", std::string(form_runtime())});
    last_files_.push_back(
        {"library.h",
         fmt::format("* {} of {} in SU({}), numbers {} to {}.\n#appendpath .\n#appendpath data\n"
                     "#include- ocRuntime.h\n{}{}",
                     job_.noun(), job_.subject(), job_.group.str(), plan_.range().first,
                     plan_.range().last, front.definition(), front.registration())});
    return folder_.claim();
  }

  void work(Team& team) {
    // One large unit is better served by threads inside it.
    const std::size_t workers = job_.expand && units_.size() <= 2 ? 1 : thread_count();
    std::atomic<bool> failed = false;
    parallel_for(workers, [&](std::size_t) {
      try {
        for (std::size_t unit = team.next_unit(); unit < units_.size() && !failed;
             unit = team.next_unit()) {
          Family::Cursor cursor;
          for (const Shard& shard : units_[unit]) {
            report_progress("writing",
                            static_cast<double>(unit) / static_cast<double>(units_.size()));
            if (!folder_.has(name_of(shard)))
              folder_.write(name_of(shard), files_of(shard, cursor));
          }
        }
      } catch (...) {
        failed = true;
        throw;
      }
    });
  }

  void finish() {
    std::vector<std::string> names;
    for (const auto& unit : units_) {
      for (const Shard& shard : unit) names.push_back(name_of(shard));
    }
    folder_.finish(names, last_files_);
  }

 private:
  [[nodiscard]] std::string name_of(const Shard& shard) const {
    return shard_name(library_.key(), shard.expansion, std::to_string(shard.number));
  }

  std::vector<File> files_of(const Shard& shard, Family::Cursor& cursor) const {
    const std::vector<Tensor> tensors = tensors_of(plan_.family(), shard, cursor);
    std::vector<File> files;
    files.push_back({"data/" + name_of(shard) + ".prc",
                     procedure(name_of(shard), library_.rules(shard, tensors))});
    if (shard.expansion != job_.expand) return files;
    const std::string first = shard.range.first.str();
    if (job_.birdtracks) {
      const Roots roots = birdtracks_of(plan_.family(), shard.range);
      const Format picture = job_.format == Format::tikz ? Format::tikz : Format::svg;
      files.push_back({"birdtrack-" + first + ".frm",
                       program_of(roots, job_.group, "#appendpath .\n#include- ocRuntime.h\n")});
      files.push_back({fmt::format("birdtrack-{}.{}", first, extension_of(picture)),
                       draw_birdtracks(unnamed(roots), picture)});
    }
    if (job_.format != Format::form && !is_picture(job_.format)) {
      files.push_back({fmt::format("{}-{}.{}", job_.noun(), first, extension_of(job_.format)),
                       listing_.head() + listing_.members(shard.range, tensors, shard.range.first) +
                           listing_.tail()});
    }
    return files;
  }

  const Plan& plan_;
  const Job& job_;
  Listing listing_;
  Library library_;
  ResultFolder folder_;
  std::vector<std::vector<Shard>> units_;
  std::vector<File> last_files_;
};

}  // namespace

std::map<std::string, std::string> job_record(const Plan& plan) {
  const Job& job = plan.job();
  std::map<std::string, std::string> record{{"command", job.projectors ? "projectors" : "basis"},
                                            {"subject", job.subject()},
                                            {"nc", job.group.str()},
                                            {"expand", job.expand ? "yes" : "no"},
                                            {"tables", job.tables ? "yes" : "no"},
                                            {"orthonormal", job.orthonormal ? "yes" : "no"},
                                            {"method", job.birdtracks ? "birdtracks" : "steps"},
                                            {"format", name_of(job.format)},
                                            {"first", plan.range().first.str()},
                                            {"last", plan.range().last.str()}};
  if (const auto& history = plan.selection().unnumbered) {
    record["label"] = plan.family().projectors().labeller().label(*history);
  }
  return record;
}

void stream_job(const Plan& plan, const Sink& sink) {
  const Job& job = plan.job();
  const Family& family = plan.family();
  if (is_picture(job.format) && !job.projectors)
    return sink(draw_matching(job.process, job.group, job.format));
  // All birdtracks come first, so that a failure of FORM leaves no half of a document.
  if (job.birdtracks) {
    const Roots roots = birdtracks_of(family, plan.range());
    if (is_picture(job.format)) return sink(draw_birdtracks(unnamed(roots), job.format));
    if (job.format == Format::form && !job.expand)
      return sink(program_of(roots, job.group, form_runtime()));
  }
  const Listing listing(plan);
  if (job.format == Format::form) return Library(plan, listing).stream(sink);
  sink(listing.head());
  const std::vector<Shard> shards = plan.shards(job.expand);
  stream_in_order(shards.size(), sink, [&](std::size_t k) {
    const Shard& shard = shards[k];
    Family::Cursor cursor;
    return listing.members(shard.range, tensors_of(family, shard, cursor), plan.range().first);
  });
  sink(listing.tail());
}

std::string write_job(const Plan& plan, const Path& path, Team& team) {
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
    job.emplace(plan, path);
    needed = team.leads() && job->claim();
  });
  if (team.start(needed)) attempt([&] { job->work(team); });
  const std::string failure = team.finish(message);
  if (!team.leads()) return "";
  if (own_failure) std::rethrow_exception(own_failure);
  if (!failure.empty()) fail("another rank failed: {}", failure);
  if (needed) job->finish();
  return fmt::format("{} {} {} of {} in SU({})\n", shown(path.string()),
                     needed ? "now holds" : "already holds",
                     plan.range().size().str() + ' ' + plan.job().noun(), plan.job().subject(),
                     plan.job().group.str());
}

}  // namespace orthocolor
