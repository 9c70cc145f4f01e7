// projectors, basis, verify and generate.
#include <cmath>

#include "base/error.h"
#include "base/limits.h"
#include "commands/commands.h"
#include "families/shipped.h"
#include "input/numbers.h"
#include "input/products.h"
#include "input/text.h"
#include "jobs/output.h"
#include "jobs/verify.h"

namespace orthocolor {
namespace {

std::string dry_run_report(const Family& family, const Selection& selection, Format format) {
  const Job& job = family.job();
  const Integer selected = selection.range.size();
  const auto [bytes, seconds, memory] = estimate(job, selected);
  const std::string count = selection.unnumbered ? "1" : family.count().str();
  if (has_records(format)) {
    return written(Json{{"count", count},
                        {"selected", selected.str()},
                        {"estimated_seconds", std::min(seconds, 1e300)},
                        {"estimated_memory_bytes", memory},
                        {"estimated_disk_bytes", std::min(bytes, 1e300)}},
                   format) +
           '\n';
  }
  return fmt::format(
      "{} of {} {} for {} in SU({})\nrough estimates:\n  time    {:.2g} s on one thread\n"
      "  memory  {:.2g} GB for each thread\n  disk    {:.2g} GB\n",
      selected, count, job.noun(), job.subject(), job.group.str(), seconds, memory / 1e9,
      bytes / 1e9);
}

void check_combination(const Job& job, bool to_folder) {
  if (job.format == Format::colorfull && job.group.general()) {
    bad_input("--format colorfull writes decimal numbers and needs an integer Nc: give --nc");
  }
  if (job.orthonormal && job.format == Format::form) {
    bad_input(
        "FORM libraries hold the rational vectors, with their squared lengths: leave out "
        "--orthonormal, or give another --format");
  }
  if (job.tables && job.format != Format::form && !to_folder) {
    bad_input("--tables is for FORM libraries: give --format form or -o");
  }
  if (is_picture(job.format) && job.projectors && !job.birdtracks) {
    bad_input(
        "steps have no pictures: give --method birdtracks, or draw the histories with decompose");
  }
}

}  // namespace

Job job_of(const Request& request, bool projectors, bool to_folder) {
  Job job;
  job.projectors = projectors;
  job.group = request.group();
  if (projectors) {
    job.process.in = job.process.out = parse_partons(request.subject, job.group);
  } else {
    job.process = parse_process(request.subject, job.group);
  }
  std::vector<Format> formats = common_formats();
  if (!projectors) formats.push_back(Format::colorfull);
  if (projectors || !to_folder) formats.insert(formats.end(), {Format::svg, Format::tikz});
  if (to_folder) std::swap(formats[0], formats[2]);
  job.format = request.format(formats);
  job.birdtracks = request.chooses("method", "steps", "birdtracks") ||
                   (projectors && is_picture(job.format) && !request.has("method"));
  job.expand =
      request.has("expand") || job.format == Format::colorfull || (job.birdtracks && to_folder);
  job.z3 = request.z3();
  job.orthonormal = request.has("orthonormal");
  job.tables = request.has("tables");
  job.form_options = request.form_options();
  job.z3_options = request.z3_options();
  check_combination(job, to_folder);
  return job;
}

Selection selection_of(const Request& request, const Family& family) {
  request.at_most_one_of({"index", "select", "range"});
  if (request.has("select")) return family.labelled(request.value("select"));
  if (request.has("index")) {
    const Integer index = parse_count(request.value("index"), "--index");
    return family.between(index, index);
  }
  if (!request.has("range")) return family.all();
  const std::string text = plain_text(request.value("range"));
  const std::size_t dots = text.find("..");
  if (dots == std::string::npos) {
    bad_input("{} is not accepted for --range: give the first and the last index, as in 100..199",
              shown(text));
  }
  return family.between(parse_count(text.substr(0, dots), "the start of --range"),
                        parse_count(text.substr(dots + 2), "the end of --range"));
}

void run_family(const Request& request, const Setting& setting) {
  const Family family(job_of(request, request.command == "projectors", setting.folder.has_value()));
  Selection selection = selection_of(request, family);
  if (request.has("dry-run"))
    return setting.out(dry_run_report(family, selection, family.job().format));
  if (!setting.folder) {
    return stream_job(Plan(family, std::move(selection), limits::stream_bytes), setting.out);
  }
  Team alone;
  setting.note(write_job(Plan(family, std::move(selection), limits::folder_bytes), *setting.folder,
                         setting.team != nullptr ? *setting.team : alone));
}

void run_verify(const Request& request, const Setting& setting) {
  const bool json = request.format({Format::text, Format::json}) == Format::json;
  Json checks = Json::array();
  verify_folder(
      request.subject, {request.has("cross-check"), request.form_options(), request.z3_options()},
      json ? [&](std::string_view line) { checks.push_back(trimmed(line)); } : setting.out);
  setting.out(json ? Json{{"ok", true}, {"checks", checks}}.dump() + '\n' : "OK\n");
}

void run_generate(const Request& request, const Setting&) {
  const Path folder = request.subject;
  std::filesystem::create_directories(folder);
  if (!std::filesystem::is_empty(folder)) {
    bad_input("{} is not empty, and is left as it is: give a new or empty folder",
              shown(request.subject));
  }
  for (const auto& [name, text] : shipped_files()) write_file(folder / name, text, folder);
}

}  // namespace orthocolor
