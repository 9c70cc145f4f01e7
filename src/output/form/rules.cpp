#include "output/form/rules.h"

#include "base/error.h"
#include "base/monitor.h"
#include "bases/projection.h"

namespace orthocolor {

void append_tensor_rule(std::string& out, const char* head, const std::string& index,
                        const Tensor& tensor, const TermWriter& writer) {
  out += fmt::format("id {}({}", head, index);
  for (int leg = 1; leg <= tensor.process().legs(); ++leg) out += fmt::format(",oci{}?", leg);
  out += ") =\n";
  writer.append(out, tensor, 1);
  out += ";\n";
}

std::string history_rule(const std::string& index, const std::vector<std::string>& steps) {
  return fmt::format("id ocH({})=ocS({});\n", index, fmt::join(steps, ","));
}

void append_history_rules(std::string& out, const HistoryGraph& graph, const Range& range,
                          const std::function<const std::string&(int, int)>& number_of) {
  // One line is kept and edited: the index counts up in place, and only changed steps are redone.
  HistoryGraph::Path path = graph.path(range.first);
  const std::string head = "id ocH(";
  std::string line = head + range.first.str() + ")=ocS(";
  std::size_t digits = line.find(')') - head.size();
  std::vector<std::size_t> starts(graph.legs() + 1, line.size() - digits);
  std::int64_t left = range.size().to_int64();
  for (int changed = 0;; changed = graph.advance(path)) {
    line.resize(starts[changed] + digits);
    for (int leg = changed; leg < graph.legs(); ++leg) {
      line += number_of(leg, path[leg]);
      line += ',';
      starts[leg + 1] = line.size() - digits;
    }
    line.back() = ')';
    line += ";\n";
    out += line;
    if (--left == 0) return;
    std::size_t digit = head.size() + digits - 1;
    for (; line[digit] == '9'; --digit) line[digit] = '0';
    if (line[digit] == '(') {
      line.insert(head.size(), 1, '1');
      ++digits;
    } else {
      ++line[digit];
    }
  }
}

std::string factored_rules(const std::string& item, const std::string& histories,
                           const std::string& steps) {
  return fmt::format("#call ocOpenHistory({})\n{}#call ocSplitHistory\n{}#call ocCloseHistory\n",
                     item, histories, steps);
}

std::string norm_rule(const std::string& index, const Exact& norm2) {
  return fmt::format("id ocNorm({}) = {};\n", index, written(norm2, Format::form));
}

std::string roles_rule(const Process& process) {
  std::vector<int> roles(process.legs());
  for (int leg = 0; leg < process.legs(); ++leg) roles[leg] = charge({process.crossed(leg)});
  return fmt::format("Multiply ocRoles({});\n", fmt::join(roles, ","));
}

std::string process_variables(const Basis& basis) {
  return fmt::format("#redefine ocProcess \"{}\"\n#redefine ocVectors \"{}\"\n",
                     basis.process().str(), basis.count());
}

std::string vector_sum(const std::vector<std::pair<std::size_t, std::string>>& terms) {
  std::map<std::string, std::string> groups;
  std::map<std::string, int> sizes;
  for (const auto& [index, value] : terms) {
    checkpoint();
    // Values are products, so the sign can be split off.
    const bool negative = value[0] == '-' || value.starts_with("ocRat(-");
    std::string size = value;
    if (negative) size.erase(value.find('-'), 1);
    groups[size] += fmt::format("{}{}ocV({})", ++sizes[size] % 10 == 0 ? "\n " : "",
                                negative ? '-' : '+', index);
  }
  std::string text;
  for (const auto& [size, vectors] : groups) text += fmt::format("\n+{}*({})", size, vectors);
  return text.empty() ? " 0" : text;
}

std::string structure_rule(const Basis& basis, const Structure& structure) {
  const std::vector<Complex> coefficients = project(basis, {{structure, {1, 0}}});
  std::vector<std::pair<std::size_t, std::string>> terms;
  for (std::size_t k = 0; k < coefficients.size(); ++k) {
    if (!coefficients[k].is_zero())
      terms.emplace_back(k, written(coefficients[k].re, Format::form));
  }
  Structure successors = structure;
  for (int& leg : successors) ++leg;
  return fmt::format("id ocStructure({}) ={};\n", fmt::join(successors, ","), vector_sum(terms));
}

Structure structure_from(const std::vector<int>& successors, const Process& process) {
  Factors links;
  for (int leg = 1; leg <= std::ssize(successors); ++leg) {
    if (successors[leg - 1] != 0) links.lines.push_back({leg, successors[leg - 1]});
  }
  return structure_of(links, process);
}

std::string column_rules(const SparseMatrix<std::string>& matrix) {
  std::vector<std::vector<std::pair<std::size_t, std::string>>> columns(matrix.columns);
  for (const auto& [row, column, value] : matrix.entries) {
    checkpoint();
    columns[column].emplace_back(row, matrix.values[value]);
  }
  std::string text;
  for (std::size_t k = 0; k < columns.size(); ++k) {
    text += fmt::format("id ocColumn({}) ={};\n", k, vector_sum(columns[k]));
  }
  return text;
}

std::string map_rules(const SparseMatrix<std::string>& matrix, bool changes_basis) {
  // The procedures of an older result folder, if it was included first, track no basis.
  return "if ( count(ocV,1) > 1 ) Exit \"orthocolor: a term holds several ocV\";\n"
         "id ocV(ocx?) = ocColumn(ocx);\n" +
         column_rules(matrix) +
         "if ( count(ocColumn,1) ) Exit \"orthocolor: the process has no such basis vector\";\n" +
         (changes_basis ? "#ifdef `ocBases'\n#call ocForgetBases\n#endif\n" : "");
}

}  // namespace orthocolor
