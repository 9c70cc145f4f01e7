// irrep, decompose and search.
#include "base/error.h"
#include "base/limits.h"
#include "commands/commands.h"
#include "constraints/z3_search.h"
#include "input/expression.h"
#include "input/labels.h"
#include "input/numbers.h"
#include "input/products.h"
#include "input/text.h"
#include "output/irreps.h"
#include "output/pictures/pictures.h"

namespace orthocolor {
namespace {

std::vector<Integer> wanted_indices(const Request& request, const HistoryGraph& graph) {
  const Group group = graph.group();
  if (request.has("index")) return {parse_count(request.value("index"), "--index")};
  if (request.has("select")) {
    return {graph.index(parse_history(request.value("select"), Labeller(graph.factors(), group)))};
  }
  std::function<bool(const Multiplet&)> wanted = [](const Multiplet&) { return true; };
  if (request.has("dimension")) {
    wanted = [dim = parse_number(request.value("dimension"), group), group](const Multiplet& m) {
      return dimension(m, group) == dim;
    };
  } else if (request.has("name")) {
    wanted = name_matcher(request.value("name"), group);
  }
  const Endings endings(graph, wanted);
  if (endings.count() > limits::listed_histories) {
    too_large("{} multiplets match and at most {} are listed: pick one with --index or --select",
              endings.count(), limits::listed_histories);
  }
  std::vector<Integer> indices;
  for (std::int64_t k = 0; k < endings.count(); ++k) indices.push_back(endings.index(k));
  return indices;
}

}  // namespace

Multiplet irrep_of(const Request& request) {
  const Group group = request.group();
  Multiplet irrep = parse_irrep(request.subject, group);
  if (!request.z3()) return irrep;
  const Multiplet drawn = group.general() ? irrep : Multiplet{su_diagram(irrep, group), {}};
  return z3_first_occurrence(drawn, group, request.z3_options()).value_or(irrep);
}

Decomposition decomposition_of(const Request& request, const std::vector<Multiplet>& factors) {
  if (!request.z3()) return decompose(factors, request.group());
  return Z3Tableaux(factors, request.group(), request.z3_options()).decompose();
}

void run_irrep(const Request& request, const Setting& setting) {
  const Format format = request.format(common_formats());
  setting.out(write_irrep(irrep_of(request), request.group(), format));
}

void run_decompose(const Request& request, const Setting& setting) {
  request.at_most_one_of({"index", "select", "histories", "name", "dimension", "fillings"});
  const Group group = request.group();
  const std::vector<Multiplet> factors = parse_product(request.subject, group);
  if (request.has("fillings")) {
    const Format format = request.format(formats_but_form());
    if (factors.size() != 2) {
      bad_input("--fillings needs a product of two irreps, but {} has {}", shown(request.subject),
                factors.size());
    }
    const Z3Tableaux solver(factors, group, request.z3_options());
    return setting.out(
        write_fillings(solver.fillings(factors[0], factors[1]), group, solver.rank(), format));
  }
  const bool listed = request.has("index") || request.has("select") || request.has("histories") ||
                      request.has("name") || request.has("dimension");
  const Format format =
      request.format(listed ? common_formats() : common_formats({Format::svg, Format::tikz}));
  if (!listed && format != Format::svg && format != Format::tikz) {
    const Decomposition sum = decomposition_of(request, factors);
    return setting.out(write_decomposition(factors, sum, group, format));
  }
  const HistoryGraph graph(
      factors, group, HistoryGraph::End::anywhere,
      request.z3() ? z3_multiplier(factors, group, request.z3_options()) : Multiplier());
  if (!listed) return setting.out(draw_histories(graph, format));
  std::vector<IndexedHistory> histories;
  for (const Integer& index : wanted_indices(request, graph))
    histories.push_back({index, graph.history(index)});
  setting.out(write_histories(histories, factors, group, format,
                              fmt::format("{} of {} multiplets", histories.size(), graph.count()),
                              true));
}

void run_search(const Request& request, const Setting& setting) {
  const Group group = request.group();
  const Format format = request.format(common_formats());
  const std::vector<Multiplet> factors = parse_product(request.subject, group);
  HistoryQuery query;
  if (request.has("last")) query.last = parse_irrep(request.value("last"), group);
  if (request.has("through")) query.through = parse_product(request.value("through"), group);
  if (request.has("avoid")) query.avoid = parse_product(request.value("avoid"), group);
  if (request.has("max-dim"))
    query.largest_dimension = parse_count(request.value("max-dim"), "--max-dim");
  query.limit = request.number("limit", 1, 1, limits::listed_histories);
  std::vector<IndexedHistory> histories;
  for (History& history : search_histories(factors, group, query, request.z3_options())) {
    histories.push_back({std::nullopt, std::move(history)});
  }
  const bool complete = histories.size() < query.limit;
  const std::string remark =
      histories.empty() ? "Z3 has proved that there is no such history"
                        : fmt::format("{} found; {}", histories.size(),
                                      complete ? "there are no others" : "there may be more");
  setting.out(write_histories(histories, factors, group, format, remark, complete));
}

}  // namespace orthocolor
