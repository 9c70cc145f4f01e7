#include "bases/matrices.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/error.h"
#include "base/monitor.h"
#include "base/threads.h"
#include "bases/projection.h"

namespace orthocolor {
namespace {

/// The matrix of a rule that turns each closed path of one basis into a sum in another.
SparseMatrix<Exact> matrix_of(const Basis& from, const Basis& to,
                              const std::function<PathSum(const ClosedPath&)>& rule) {
  const PathSpace& source = from.exact_space();
  const PathSpace& target = to.exact_space();
  std::vector<std::vector<std::pair<std::size_t, Exact>>> columns(source.size());
  parallel_for(source.size(), [&](std::size_t column) {
    report_progress("recoupling", static_cast<double>(column) / static_cast<double>(source.size()));
    const ClosedPath path = source.path(column);
    const Exact scale = from.scale(path);
    for (const auto& [image, value] : rule(path).terms) {
      if (value.is_zero()) continue;
      columns[column].emplace_back(target.index(image), value * scale / to.scale(image));
    }
  });
  SparseMatrix<Exact> matrix{target.size(), source.size(), {}, {}};
  for (std::uint32_t column = 0; column < columns.size(); ++column) {
    for (auto& [row, value] : columns[column]) {
      matrix.entries.push_back({static_cast<std::uint32_t>(row), column,
                                static_cast<std::uint32_t>(matrix.values.size())});
      matrix.values.push_back(std::move(value));
    }
  }
  matrix.sort();
  return matrix;
}

}  // namespace

template <class Number>
void SparseMatrix<Number>::sort() {
  std::vector<MatrixEntry> sorted(entries.size());
  for (const auto key : {&MatrixEntry::column, &MatrixEntry::row}) {
    checkpoint();
    std::vector<std::size_t> next(std::max(rows, columns) + 1);
    for (const MatrixEntry& entry : entries) ++next[entry.*key + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    for (const MatrixEntry& entry : entries) {
      checkpoint();
      sorted[next[entry.*key]++] = entry;
    }
    entries.swap(sorted);
  }
}

template struct SparseMatrix<Exact>;
template struct SparseMatrix<double>;

Process permuted(const Process& process, const std::vector<int>& legs) {
  std::vector<int> all(process.legs());
  std::iota(all.begin(), all.end(), 0);
  if (!std::is_permutation(legs.begin(), legs.end(), all.begin(), all.end())) {
    std::vector<int> shown = legs;
    for (int& leg : shown) ++leg;
    bad_input("{} is no permutation of the legs of {}: name each of 1 to {} once",
              fmt::join(shown, ","), process.str(), process.legs());
  }
  Process result;
  for (int leg = 0; leg < process.legs(); ++leg) {
    const Parton parton = process.crossed(legs[leg]);
    if (process.incoming(leg)) {
      result.in.push_back(parton);
    } else {
      result.out.push_back(conjugate(parton));
    }
  }
  return result;
}

std::vector<int> permutation_targets(const Basis& basis, const std::vector<int>& legs) {
  std::vector<int> targets(permuted(basis.process(), legs).legs());
  for (int leg = 0; leg < std::ssize(legs); ++leg) {
    targets[basis.position(legs[leg])] = basis.position(leg);
  }
  return targets;
}

SparseMatrix<Exact> permutation(const Basis& basis, const std::vector<int>& legs) {
  const std::vector<int> exchanges = sorting_exchanges(permutation_targets(basis, legs));
  const Basis target(permuted(basis.process(), legs), basis);
  return matrix_of(basis, target, [&](const ClosedPath& path) {
    PathSum sum{basis.order(), {{path, 1}}};
    for (const int at : exchanges) sum = basis.recoupler().exchanged(sum, at);
    return sum;
  });
}

Process with_gluon(Process process) {
  process.out.push_back(Parton::gluon);
  return process;
}

SparseMatrix<Exact> emission(const Basis& basis, int leg) {
  const Recoupler& recoupler = basis.recoupler();
  const int own = basis.position(leg);
  const int home = static_cast<int>(basis.process().in.size());
  // The f vertex at a multiplet is minus the total charge T^a of the legs before it.
  const auto from_first_legs = [&](const ClosedPath& path, int count, int sign) {
    PathSum sum{basis.order(), {}};
    sum.order.insert(sum.order.begin() + count, Parton::gluon);
    const int id = count == 0 ? 0 : path[count - 1].id;
    if (recoupler.casimir(id).is_zero()) return sum;
    ClosedPath longer = path;
    longer.insert(longer.begin() + count, {id, f_vertex});
    sum.terms[longer] = sign;
    for (int at = count; at < home; ++at) sum = recoupler.exchanged(sum, at);
    for (int at = count; at > home; --at) sum = recoupler.exchanged(sum, at - 1);
    return sum;
  };
  return matrix_of(basis, Basis(with_gluon(basis.process()), basis), [&](const ClosedPath& path) {
    PathSum sum = from_first_legs(path, own + 1, -1);
    for (const auto& [image, value] : from_first_legs(path, own, 1).terms) {
      sum.terms[image] += value;
    }
    return sum;
  });
}

std::vector<double> lengths(const Basis& basis) {
  std::vector<double> result(basis.space().size());
  for (std::int64_t k = 0; k < std::ssize(result); ++k) {
    result[k] = std::sqrt(basis.norm2(basis.vector(k)).to_double());
  }
  return result;
}

SparseMatrix<double> orthonormal(const SparseMatrix<Exact>& matrix, const Basis& from,
                                 const Basis& to) {
  const std::vector<double> above = lengths(to);
  const std::vector<double> below = lengths(from);
  SparseMatrix<double> result{matrix.rows, matrix.columns, {}, {}};
  for (const auto& [row, column, value] : matrix.entries) {
    result.entries.push_back({row, column, static_cast<std::uint32_t>(result.values.size())});
    result.values.push_back(matrix.values[value].to_double() * above[row] / below[column]);
  }
  return result;
}

}  // namespace orthocolor
