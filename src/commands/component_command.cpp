#include <charconv>
#include <cmath>

#include "base/error.h"
#include "commands/commands.h"
#include "components/chain.h"
#include "input/numbers.h"
#include "input/products.h"
#include "input/text.h"
#include "output/records.h"

namespace orthocolor {
namespace {

std::string amplitude_text(Amplitude value, Format format) {
  if (has_records(format)) {
    return written(Json{{"re", value.real() + 0.0}, {"im", value.imag() + 0.0}}, format);
  }
  const std::string re = written(value.real(), format);
  const std::string im = written(value.imag(), format);
  return format == Format::text ? re + ' ' + im
                                : fmt::format("${}{}{}\\,i$", re, value.imag() < 0 ? "" : "+", im);
}

std::string write_tensors(const Chain& chain, Format format) {
  Json records = Json::array();
  std::string text;
  for (const ClebschGordan* tensor : chain.tensors()) {
    Json entries = Json::array();
    text += fmt::format("leg {}: {} states to {}, as colour, from, to, re, im\n",
                        records.size() + 1, tensor->from_size, tensor->to_size);
    for (std::size_t colour = 0; colour < tensor->colours; ++colour) {
      tensor->for_each(colour, [&](std::size_t from, std::size_t to, Amplitude value) {
        if (format == Format::text) {
          text += fmt::format("{} {} {} {}\n", colour + 1, from, to, amplitude_text(value, format));
        } else {
          entries.push_back({colour + 1, from, to, value.real(), value.imag()});
        }
      });
    }
    records.push_back({{"from_states", tensor->from_size},
                       {"to_states", tensor->to_size},
                       {"entries", std::move(entries)}});
  }
  return format == Format::text ? text : written(Json{{"tensors", records}}, format) + '\n';
}

std::vector<int> colours(const Request& request, const char* side, const Partons& partons) {
  if (partons.empty() && !request.has(side)) return {};
  std::vector<int> list = parse_list(request.value(side), std::string("--") + side);
  if (list.size() != partons.size()) {
    bad_input("--{} {} has {} colours for {} legs: give one for each", side,
              shown(request.value(side)), list.size(), partons.size());
  }
  return list;
}

}  // namespace

void run_component(const Request& request, const Setting& setting) {
  request.at_most_one_of({"in", "tensors", "apply"});
  request.at_most_one_of({"out", "tensors", "apply"});
  const bool table = request.has("tensors") || request.has("apply");
  const Format format =
      request.format(table ? std::vector{Format::text, Format::json} : formats_but_form());
  const ClebschGordans tables(request.group());
  if (!request.has("index") && !request.has("select"))
    bad_input("component needs --index or --select");
  const Family family(job_of(request, !split_at_arrow(request.subject).first));
  const Job& job = family.job();
  const Selection selection = selection_of(request, family);
  const History history = family.history(selection, selection.range.first);
  if (!table) {
    std::vector<int> in = colours(request, "in", job.process.in);
    const std::vector<int> out = colours(request, "out", job.process.out);
    if (job.projectors)
      return setting.out(
          amplitude_text(Chain(tables, job.process.in, history).component(in, out), format) + '\n');
    in.insert(in.end(), out.begin(), out.end());
    const Basis& basis = family.basis();
    return setting.out(
        amplitude_text(component(tables, basis, basis.vector(selection.range.first), in), format) +
        '\n');
  }
  if (!job.projectors)
    bad_input("--tensors and --apply are for projectors, but {} is a process",
              shown(request.subject));
  const Chain chain(tables, job.process.in, history);
  if (request.has("tensors")) return setting.out(write_tensors(chain, format));
  const std::vector<Amplitude> result =
      chain.project(parse_tensor(request.value("apply"), chain.tensor_size()));
  for (std::size_t k = 0; k < result.size(); ++k) {
    const char* before = format != Format::json ? "" : k == 0 ? "{\"components\":[" : ",";
    setting.out(before + amplitude_text(result[k], format) + '\n');
  }
  if (format == Format::json) setting.out("]}\n");
}

}  // namespace orthocolor
