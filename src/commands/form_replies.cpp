#include "commands/form_replies.h"

#include "base/error.h"
#include "input/numbers.h"
#include "input/products.h"
#include "input/text.h"
#include "output/form/rules.h"
#include "output/irreps.h"

namespace orthocolor {
namespace {

std::string history_reply(const Family& family, const Integer& index) {
  const StepTable steps(family.projectors(), family.graph().history(index));
  std::vector<std::string> numbers(family.graph().legs());
  for (int leg = 0; leg < std::ssize(numbers); ++leg) numbers[leg] = steps.row(leg, 0).number;
  return factored_rules(index.str(), history_rule(index.str(), numbers), steps.write(Format::form));
}

SparseMatrix<Exact> matrix_for(const std::string& what, const std::string& item,
                               const Basis& basis) {
  const std::vector<int> legs = parse_legs(item, basis.process());
  if (what == "permutation") return permutation(basis, legs);
  if (legs.size() != (what == "emission" ? 1 : 2))
    bad_input("{} is the wrong number of legs for one {}", shown(item), what);
  return what == "emission" ? emission(basis, legs[0]) : correlator<Exact>(basis, legs[0], legs[1]);
}

std::string decomposition_reply(const Request& request, std::string_view name) {
  if (name.empty() || name.find_first_of(" \n;=`#") != std::string_view::npos) {
    bad_input("{} is no name for an expression", shown(name));
  }
  const Group group = request.group();
  const std::vector<Multiplet> factors = parse_product(request.subject, group);
  return ".sort\n" + write_decomposition(factors, decomposition_of(request, factors), group,
                                         Format::form, std::string(name));
}

}  // namespace

FormReplies::Known& FormReplies::known(const Question& question, Request request, bool projectors) {
  auto& entry = families_[{projectors ? "projectors" : "basis", question.nc, question.subject, "",
                           question.options}];
  if (!entry) {
    if (!projectors) request.options.erase("method");
    entry = std::make_unique<Known>(job_of(request, projectors));
  }
  return *entry;
}

std::string FormReplies::compute(const Question& question) {
  const auto& [what, nc, subject, item, options] = question;
  // ocOptions may hold the options of this command.
  Request request{"projectors", subject, parse_options(options)};
  request.options["nc"] = nc;
  checked_command(request);
  if (what == "decompose") return decomposition_reply(request, trimmed(item));
  if (what == "irrep") return irrep_variables(irrep_of(request), request.group(), "#redefine");
  const bool projectors = what == "expanded" || what == "history" ||
                          (what == "index" && !split_at_arrow(subject).first);
  auto& [family, writer, cursor] = known(question, request, projectors);
  if (what == "index") {
    static_cast<void>(family.count());
    return fmt::format("#redefine ocIndex \"{}\"\n", family.labelled(item).range.first);
  }
  if (what == "roles") return roles_rule(family.job().process);
  if (what == "structure") {
    return structure_rule(family.basis(),
                          structure_from(parse_list(item, "a structure"), family.job().process));
  }
  if (what == "correlator" || what == "permutation" || what == "emission") {
    return column_rules(written(matrix_for(what, item, family.basis()), Format::form));
  }
  if (what != "history" && what != "norm" && what != "expanded" && what != "vector") {
    bad_input("{} is nothing that FORM can ask for", shown(what));
  }
  const Integer index = parse_count(item, "an index");
  if (what == "history") return history_reply(family, index);
  if (what == "norm")
    return norm_rule(index.str(), family.basis().norm2(family.basis().vector(index)));
  check_expandable(family.job().process, "ocApplyProjectors and ocToMultiplets need no expansion");
  std::string text;
  append_tensor_rule(text, projectors ? "ocProjector" : "ocVector", index.str(),
                     family.expand(index, cursor), writer);
  return text;
}

const std::string& FormReplies::answer(const Question& question) {
  const auto known = answers_.find(question);
  if (known != answers_.end()) return known->second;
  return answers_.emplace(question, compute(question)).first->second;
}

}  // namespace orthocolor
