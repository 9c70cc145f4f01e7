#include "algebra/simplify.h"

#include "algebra/fd_basis.h"
#include "algebra/free_indices.h"
#include "base/error.h"
#include "base/limits.h"

namespace orthocolor {
namespace {

Monomial trace_term(const Structure& structure, Symbolic coefficient, const FreeIndices& free) {
  using enum ColourFactor::Kind;
  const Factors factors = factors_of(structure, free.process);
  ColourProduct product;
  for (const std::vector<int>& legs : factors.lines) product.push_back({line, legs});
  for (const std::vector<int>& legs : factors.traces) {
    const bool undecided = free.undecided[legs[0] - 1];
    product.push_back({undecided ? delta : trace, legs});
    if (undecided) coefficient = coefficient * (Exact(1) / 2);
  }
  return {std::move(coefficient), std::move(product)};
}

}  // namespace

Symbolic Simplified::value() const {
  if (!labels.empty())
    bad_input("the expression is no number: it has the free indices {}", fmt::join(labels, ","));
  return terms.empty() ? Symbolic() : terms[0].coefficient;
}

Simplified simplify(ColourExpression expression, const Style& style) {
  const FreeIndices free = number_free_indices(expression);
  const Process& process = free.process;
  if (style.fd && process.gluons() > 4) {
    bad_input("--basis fd is for up to four gluons, but {} are free: use --basis traces",
              process.gluons());
  }
  Weigher weigher(style, process.gluons());
  WeightedNetworks diagrams = networks_of(expression, process);
  for (auto& [network, weight] : diagrams) weight = weigher.before(network, weight);
  std::erase_if(diagrams, [](const auto& diagram) { return diagram.second.is_zero(); });
  StructureSum sum;
  double size = 0;
  for (const auto& [weight, colour] : contract_all(diagrams, process.legs(), style.group)) {
    size += static_cast<double>(weight.terms().size() * colour.size());
    if (size > limits::result_terms)
      too_large("the result has more than {} terms: simplify it in parts", limits::result_terms);
    for (const auto& [structure, value] : colour) sum[structure] += weight * value;
  }
  std::vector<Monomial> terms;
  if (style.fd) {
    terms = in_fd_basis(std::move(sum), process, style.group);
  } else {
    for (auto& [structure, coefficient] : sum)
      terms.push_back(trace_term(structure, std::move(coefficient), free));
  }
  for (auto& [coefficient, factors] : terms) coefficient = weigher.after(factors, coefficient);
  std::erase_if(terms, [](const Monomial& term) { return term.coefficient.is_zero(); });
  return {free.labels, std::move(terms), weigher.unique()};
}

}  // namespace orthocolor
