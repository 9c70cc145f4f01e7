// correlators, sixj and project.
#include <algorithm>

#include "base/error.h"
#include "base/threads.h"
#include "bases/projection.h"
#include "commands/commands.h"
#include "families/library.h"
#include "input/expression.h"
#include "input/numbers.h"
#include "input/products.h"
#include "input/text.h"
#include "output/form/rules.h"
#include "output/matrix_writer.h"

namespace orthocolor {
namespace {

using Pair = std::pair<int, int>;
using TextMatrix = SparseMatrix<std::string>;

Pair pair_of(std::string_view text, const Process& process) {
  const std::vector<int> legs = parse_legs(text, process);
  if (legs.size() != 2) bad_input("{} is no pair of legs: give two, as in 1,3", shown(text));
  return {legs[0], legs[1]};
}

std::vector<Pair> all_pairs(const Process& process) {
  std::vector<Pair> pairs;
  for (int i = 0; i < process.legs(); ++i) {
    for (int j = i + 1; j < process.legs(); ++j) pairs.emplace_back(i, j);
  }
  return pairs;
}

/// Only plain names are taken, so that they mean the same in every format.
std::string checked_symbol(std::string_view text) {
  const std::string name = lower_case(text);
  if (name.empty() ||
      name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789") != std::string::npos ||
      name[0] < 'a' || name == "nc" || name == "i" || name.starts_with("oc")) {
    bad_input(
        "{} is not accepted as a symbol: give a letter and then letters or digits, but not Nc, "
        "I or a name that begins with oc",
        shown(text));
  }
  return std::string(text);
}

std::pair<std::vector<Pair>, std::vector<std::string>> gamma_terms(const std::string& text,
                                                                   const Process& process) {
  std::vector<Pair> pairs;
  std::vector<std::string> symbols;
  if (text.find('=') == std::string::npos) {
    pairs = all_pairs(process);
    for (const auto& [i, j] : pairs) {
      symbols.push_back(fmt::format("{}{}{}{}", checked_symbol(trimmed(text)), i + 1,
                                    process.legs() > 9 ? "x" : "", j + 1));
    }
    return {pairs, symbols};
  }
  for (const std::string_view term : split_outside_brackets(text, ';')) {
    if (trimmed(term).empty()) continue;
    const std::size_t equals = term.find('=');
    if (equals == std::string_view::npos)
      bad_input("{} in --gamma lacks its symbol: write 1,3=Lt", shown(term));
    pairs.push_back(pair_of(term.substr(0, equals), process));
    symbols.push_back(checked_symbol(trimmed(term.substr(equals + 1))));
  }
  return {pairs, symbols};
}

class MatrixCommand {
 public:
  MatrixCommand(const Request& request, const Setting& setting)
      : setting_(setting),
        numeric_(request.has("orthonormal")),
        format_(request.format(numeric_ ? formats_but_form() : common_formats())),
        basis_(parse_process(request.subject, request.group()), request.group()),
        head_{{"process", basis_.process().str()},
              {"nc", basis_.group().str()},
              {"count", basis_.count().str()}} {
    if (numeric_ && basis_.group().general())
      bad_input("--orthonormal gives doubles and needs an integer Nc: give --nc");
    static_cast<void>(basis_.exact_space());
  }

  [[nodiscard]] const Process& process() const { return basis_.process(); }

  void correlators(const std::vector<Pair>& pairs) const {
    check_correlator_size(basis_, pairs);
    if (format_ == Format::form) {
      LibraryFront front(
          library_key(process(), false, basis_.group()) + "C" + short_hash(Json(pairs).dump()),
          spellings(process(), false), basis_.group());
      front.serve({"correlator"}, correlator_cases(basis_, pairs));
      return setting_.out(std::string(form_runtime()) + front.definition() + front.registration());
    }
    const bool json = format_ == Format::json;
    const bool records = has_records(format_);
    if (records) setting_.out(opened(head_, "pairs", format_) + (json ? "[\n" : "{\n"));
    stream_in_order(pairs.size(), setting_.out, [&](std::size_t k) {
      const auto [i, j] = pairs[k];
      return (records && k > 0 ? ",\n" : "") +
             write_matrix(correlator_of(pairs[k]), fmt::format("T_{}.T_{}", i + 1, j + 1),
                          {{"i", i + 1}, {"j", j + 1}}, numeric_, format_);
    });
    if (records) setting_.out(fmt::format("{}{}\n", json ? "]" : "}", closing(format_)));
  }

  void gamma(const std::string& text) const {
    const auto terms = gamma_terms(plain_text(text), process());
    check_correlator_size(basis_, terms.first);
    const std::vector<std::string>& symbols = terms.second;
    std::vector<TextMatrix> matrices(symbols.size());
    parallel_for(symbols.size(),
                 [&](std::size_t k) { matrices[k] = correlator_of(terms.first[k]); });
    if (format_ == Format::form)
      setting_.out(fmt::format("Symbols {};\n", fmt::join(symbols, ",")));
    single(weighted_sum(matrices, symbols, format_), "Gamma", process(), false);
  }

  void permute(const std::string& text) const {
    const std::vector<int> legs = parse_legs(text, process());
    between(permutation(basis_, legs), "Permutation", permuted(process(), legs));
  }

  void emit(int leg) const { between(emission(basis_, leg), "Emission", with_gluon(process())); }

 private:
  [[nodiscard]] TextMatrix correlator_of(Pair pair) const {
    const auto [i, j] = pair;
    return numeric_ ? written(correlator<double>(basis_, i, j), format_)
                    : written(correlator<Exact>(basis_, i, j), format_);
  }

  void between(const SparseMatrix<Exact>& matrix, const char* name, const Process& target) const {
    single(numeric_ ? written(orthonormal(matrix, basis_, Basis(target, basis_)), format_)
                    : written(matrix, format_),
           name, target, numeric_);
  }

  void single(const TextMatrix& matrix, const char* name, const Process& target,
              bool numbers) const {
    if (format_ == Format::form) {
      return setting_.out(std::string(form_runtime()) +
                          procedure(fmt::format("oc{}", name),
                                    "id ocV(ocx?) = ocColumn(ocx);\n" + column_rules(matrix)));
    }
    Json record = head_;
    record["target"] = target.str();
    record["rows"] = std::to_string(matrix.rows);
    setting_.out(write_matrix(matrix, fmt::format("{} into the basis of {}", name, target.str()),
                              record, numbers, format_) +
                 (format_ == Format::text ? "" : "\n"));
  }

  const Setting& setting_;
  bool numeric_;
  Format format_;
  Basis basis_;
  Json head_;
};

}  // namespace

void run_correlators(const Request& request, const Setting& setting) {
  request.at_most_one_of({"pair", "gamma", "permute", "emit"});
  const MatrixCommand command(request, setting);
  const Process& process = command.process();
  if (request.has("gamma")) return command.gamma(request.value("gamma"));
  if (request.has("permute")) return command.permute(request.value("permute"));
  if (request.has("emit")) return command.emit(request.number("emit", 1, 1, process.legs()) - 1);
  command.correlators(request.has("pair") ? std::vector{pair_of(request.value("pair"), process)}
                                          : all_pairs(process));
}

void run_sixj(const Request& request, const Setting& setting) {
  request.at_most_one_of({"left", "up-to"});
  const Group group = request.group();
  const Partons partons = parse_partons(request.subject, group);
  if (partons.size() != 2)
    bad_input("{} is not two partons: give a pair such as g g", shown(request.subject));
  const std::vector<Multiplet> lefts =
      request.has("left") ? parse_product(request.value("left"), group)
                          : multiplets_up_to(request.number("up-to", 1, 0, 1000), group);
  if (!request.has("orthonormal")) {
    const Format format = request.format(common_formats());
    return write_sixj(sixj_table<Exact>(lefts, partons[0], partons[1], group), partons, group,
                      format, setting.out);
  }
  const Format format = request.format(formats_but_form());
  write_sixj(sixj_table<double>(lefts, partons[0], partons[1], group), partons, group, format,
             setting.out);
}

void run_project(const Request& request, const Setting& setting) {
  const Group group = request.group();
  const bool orthonormal = request.has("orthonormal");
  const Format format = request.format(orthonormal ? formats_but_form() : common_formats());
  const Basis basis(parse_process(request.subject, group), group);
  static_cast<void>(basis.exact_space());
  const ColourSum sum =
      reduce(parse_expression(request.value("expression"), group), basis.process(), group);
  setting.out(write_projection(basis, project(basis, sum), orthonormal, format));
}

}  // namespace orthocolor
