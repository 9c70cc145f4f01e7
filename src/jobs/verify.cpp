#include "jobs/verify.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/monitor.h"
#include "base/threads.h"
#include "input/products.h"
#include "input/rule_reader.h"
#include "input/text.h"
#include "jobs/folder.h"
#include "output/form/birdtrack_program.h"
#include "output/form/rules.h"
#include "traces/algebra.h"

namespace orthocolor {
namespace {

class Verifier {
 public:
  Verifier(const Path& path, const Manifest& manifest, const Plan& plan, const Sink& report)
      : path_(path),
        manifest_(manifest),
        plan_(plan),
        family_(plan.family()),
        job_(plan.job()),
        key_(key_of(plan)),
        report_(report) {}

  void steps() {
    const std::string text = manifest_.read(path_, "data/" + steps_name(key_) + ".prc");
    for (RuleReader reader(text, steps_name(key_), job_.group); !reader.done();) {
      checkpoint();
      const auto [step, dim] = reader.step(dims_.size() + 1);
      check_step(step, job_.group);
      if (dim != dimension(step.to.multiplet, job_.group))
        fail("step {} states a wrong dimension", dims_.size() + 1);
      dims_.push_back(dim);
      numbers_[{step.from, step.parton, step.to}] = std::to_string(dims_.size());
    }
    report_(fmt::format("steps: each of {} is exactly the projector on its multiplet and vertex\n",
                        dims_.size()));
  }

  void histories() {
    if (const auto& history = plan_.selection().unnumbered) return one_history(*history);
    const HistoryGraph& graph = family_.graph();
    // A step that the table lacks has an empty number.
    std::vector<std::vector<std::string>> by_edge(graph.legs());
    for (int leg = 0; leg < graph.legs(); ++leg) {
      for (int node = 0; node < graph.nodes(leg); ++node) {
        for (const auto& edge : graph.edges(leg, node)) {
          by_edge[leg].push_back(
              number_of(graph.multiplet(leg, node), leg, graph.stage(leg, edge)));
        }
      }
    }
    std::vector<std::atomic<std::int64_t>> endings(dims_.size() + 1);
    for_shards(false, "histories", [&](const Shard& shard, RuleReader& reader) {
      std::string expected;
      std::vector<std::int64_t> counts(endings.size());
      append_history_rules(
          expected, graph, shard.range, [&](int leg, int edge) -> const std::string& {
            if (by_edge[leg][edge].empty())
              fail("the step table lacks a step of the histories from {} on", shard.range.first);
            if (leg + 1 == graph.legs()) ++counts[std::stoul(by_edge[leg][edge])];
            return by_edge[leg][edge];
          });
      if (reader.rest() != expected)
        fail("a history between {} and {} is wrong", shard.range.first, shard.range.last);
      for (std::size_t k = 0; k < counts.size(); ++k) endings[k] += counts[k];
    });
    report_(fmt::format(
        "histories: each of {} is the right chain of steps, so the projectors are Hermitian, "
        "idempotent and orthogonal\n",
        plan_.range().size()));
    if (!plan_.whole()) return;
    Exact sum;
    for (std::size_t k = 0; k < dims_.size(); ++k) sum += dims_[k] * endings[k + 1].load();
    Exact total = 1;
    for (const Multiplet& factor : graph.factors()) total *= dimension(factor, job_.group);
    if (sum != total) fail("the dimensions add up to {} instead of {}", sum.str(), total.str());
    report_(fmt::format("dimensions: they add up to {}, so the projectors are complete\n",
                        total.str()));
  }

  void expanded_projectors() {
    std::mutex mutex;
    Tensor sum = Exact(0) * identity(job_.process.in, job_.group);
    for_tensors("ocProjector", [&](const Integer& index, const Tensor& tensor) {
      family_.projectors().check(family_.graph().history(index), tensor);
      const std::lock_guard lock(mutex);
      if (plan_.whole()) sum = sum + tensor;
    });
    report_(fmt::format(
        "expansions: each of {} is Hermitian, has its dimension as trace, and is unchanged by its "
        "own steps, so they are idempotent and orthogonal\n",
        plan_.range().size()));
    if (!plan_.whole()) return;
    if (!vanishes(sum - identity(job_.process.in, job_.group)))
      fail("the expansions do not add up to one");
    report_("completeness: the expansions add up to one\n");
  }

  void cross_check() {
    std::mutex mutex;
    std::vector<const Birdtrack*> birdtracks;
    const auto compare = [&](const Integer& index, const Tensor* stored) {
      const History history = family_.graph().history(index);
      const Birdtrack& birdtrack = family_.birdtrack(history);
      const Tensor by_birdtracks = birdtrack.value.at(job_.group);
      if (!vanishes(by_birdtracks - family_.projectors().expand(history)) ||
          (stored != nullptr && !vanishes(by_birdtracks - *stored))) {
        fail("steps and birdtracks disagree on projector {}", index);
      }
      const std::lock_guard lock(mutex);
      birdtracks.push_back(&birdtrack);
    };
    if (job_.expand) {
      for_tensors("ocProjector",
                  [&](const Integer& index, const Tensor& tensor) { compare(index, &tensor); });
    } else {
      parallel_for(plan_.range().size().to_int64(), [&](std::size_t k) {
        report_progress("birdtracks", static_cast<double>(k) / plan_.range().size().to_double());
        compare(plan_.range().first + static_cast<std::int64_t>(k), nullptr);
      });
    }
    const auto [tried, possible] = BirdtrackNames(birdtracks).connections();
    report_(
        fmt::format("cross-check: steps and birdtracks agree exactly on each of {}; connections "
                    "tried: {} of {}\n",
                    birdtracks.size(), tried, possible));
  }

  void vectors() {
    const Basis& basis = family_.basis();
    for_shards(false, "norms", [&](const Shard& shard, RuleReader& reader) {
      for (Integer index = shard.range.first; index <= shard.range.last; index += 1) {
        reader.label(index, family_.label(index));
        if (reader.norm(index) != basis.norm2(basis.vector(index)))
          fail("the norm of vector {} is wrong", index);
      }
      if (!reader.done()) fail("there is more after the norm of vector {}", shard.range.last);
    });
    report_(fmt::format("norms: each of {} has its label and agrees with the recoupling formula\n",
                        plan_.range().size()));
    if (job_.tables)
      report_("tables: correlators and projections are covered by their checksums only\n");
    if (!job_.expand) return;
    for_tensors("ocVector", [&](const Integer& index, const Tensor& tensor) {
      const BasisVector vector = basis.vector(index);
      const Tensor projected =
          apply_history(apply_history(tensor, vector.in, true), vector.out, false);
      if (!vanishes(projected - tensor)) fail("vector {} does not lie in its multiplets", index);
      if (inner(tensor, tensor) != basis.norm2(vector))
        fail("vector {} does not have its norm", index);
      if (inner(tensor, basis.expand(vector)).sign() <= 0)
        fail("vector {} has the wrong sign", index);
    });
    report_(
        fmt::format("expansions: each of {} has its norm and sign and is unchanged by the "
                    "projectors of its two "
                    "histories, so they are orthogonal\n",
                    plan_.range().size()));
  }

 private:
  [[nodiscard]] std::string number_of(const Multiplet& from, int leg, const Stage& to) const {
    const auto entry = numbers_.find({from, job_.process.in[leg], to});
    return entry == numbers_.end() ? "" : entry->second;
  }

  void one_history(const History& history) {
    std::vector<std::string> numbers(history.size());
    for (int leg = 0; leg < std::ssize(history); ++leg)
      numbers[leg] = number_of(parent_at(history, leg), leg, history[leg]);
    for_shards(false, "histories", [&](const Shard&, RuleReader& reader) {
      if (std::ranges::count(numbers, "") > 0 || reader.rest() != history_rule("0", numbers))
        fail("the history is wrong");
    });
    report_("histories: the one history is the right chain of steps\n");
  }

  void for_shards(bool expansion, const char* stage,
                  const std::function<void(const Shard&, RuleReader&)>& check) {
    const std::vector<Shard> shards = plan_.shards(expansion);
    parallel_for(shards.size(), [&](std::size_t k) {
      report_progress(stage, static_cast<double>(k) / static_cast<double>(shards.size()));
      const std::string name = shard_name(key_, expansion, std::to_string(shards[k].number));
      const std::string text = manifest_.read(path_, "data/" + name + ".prc");
      RuleReader reader(text, name, job_.group);
      check(shards[k], reader);
    });
  }

  void for_tensors(const char* head,
                   const std::function<void(const Integer&, const Tensor&)>& check) {
    for_shards(true, "expansions", [&](const Shard& shard, RuleReader& reader) {
      for (Integer index = shard.range.first; index <= shard.range.last; index += 1) {
        reader.label(index, family_.label(index));
        check(index, reader.tensor(head, index, job_.process));
      }
      if (!reader.done()) fail("there is more after the expansion of number {}", shard.range.last);
    });
  }

  const Path& path_;
  const Manifest& manifest_;
  const Plan& plan_;
  const Family& family_;
  const Job& job_;
  std::string key_;
  const Sink& report_;
  std::vector<Exact> dims_;
  std::map<std::tuple<Multiplet, Parton, Stage>, std::string> numbers_;
};

Manifest open_manifest(const Path& path) {
  if (const auto text = read_file(path / Manifest::file_name)) return Manifest::parse(*text);
  if (std::filesystem::exists(path / ResultFolder::work_name)) {
    fail("{} is unfinished: run the same command again to complete it", shown(path.string()));
  }
  if (!std::filesystem::is_directory(path))
    bad_input("{} is no folder: give one that -o has written", shown(path.string()));
  fail("{} has no {}, so it is no finished result", shown(path.string()), Manifest::file_name);
}

void verify_algebra(const Path& path, const Manifest& manifest, const VerifyOptions& options,
                    const Sink& report) {
  std::map<std::string, std::string> record = manifest.job;
  Job job;
  job.projectors = record["command"] == "projectors";
  job.group = parse_group(record["nc"]);
  job.process = parse_process(record["subject"], job.group);
  if (job.projectors) job.process.in = job.process.out;
  job.expand = record["expand"] == "yes";
  job.tables = record["tables"] == "yes";
  job.birdtracks = record["method"] == "birdtracks";
  job.format = Format::form;
  job.form_options = options.form;
  job.z3_options = options.z3;
  if (options.cross_check) Birdtracks::check_size(job.process.in);
  const Family family(job);
  const Plan plan(family,
                  record.contains("label") ? family.labelled(record["label"])
                                           : family.between(Integer::parse(record["first"]),
                                                            Integer::parse(record["last"])),
                  limits::folder_bytes);
  for (const char* name : {"library.h", "ocRuntime.h"})
    static_cast<void>(manifest.read(path, name));
  Verifier verifier(path, manifest, plan, report);
  if (!job.projectors) return verifier.vectors();
  verifier.steps();
  verifier.histories();
  if (job.expand) verifier.expanded_projectors();
  if (options.cross_check) verifier.cross_check();
}

}  // namespace

void verify_folder(const Path& path, const VerifyOptions& options, const Sink& report) {
  const Manifest manifest = open_manifest(path);
  const std::string command = manifest.job.contains("command") ? manifest.job.at("command") : "";
  if (options.cross_check && command != "projectors") {
    bad_input("{} holds no projectors, and only those have two methods to compare",
              shown(path.string()));
  }
  std::vector<std::string> names;
  names.reserve(manifest.files.size());
  for (const auto& file : manifest.files) names.push_back(file.first);
  if (names.empty()) fail("{} lists no files", Manifest::file_name);
  parallel_for(names.size(),
               [&](std::size_t k) { static_cast<void>(manifest.read(path, names[k])); });
  report(fmt::format("files: each of {} matches its checksum (format version {})\n", names.size(),
                     Manifest::format_version));
  if (!manifest.job.contains("first")) {
    if (!names.front().starts_with("result."))
      fail("{} does not describe its job", Manifest::file_name);
    return report(
        "algebra: not checked; that is done for folders of projectors and basis vectors\n");
  }
  try {
    verify_algebra(path, manifest, options, report);
  } catch (const Error& error) {
    // The input was the folder's name. What cannot be read inside it is a failed check.
    if (error.fault() != Fault::bad_input) throw;
    fail("{} is damaged: {}", shown(path.string()), error.what());
  }
}

}  // namespace orthocolor
