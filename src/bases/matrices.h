// Colour operators as sparse matrices in the multiplet basis.
#pragma once

#include "bases/basis.h"

namespace orthocolor {

struct MatrixEntry {
  std::uint32_t row;
  std::uint32_t column;
  std::uint32_t value;  // its place among the values
};

/// operator * v_column = sum of value * v_row. Entries are sorted by row, then column, and share
/// their values. Exact matrices are in the rational basis, those of doubles in the orthonormal one.
template <class Number>
struct SparseMatrix {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::vector<MatrixEntry> entries;
  std::vector<Number> values;

  void sort();
};

/// From all elements, row by row.
template <class Number>
SparseMatrix<Number> sparse(const std::vector<Number>& elements, std::size_t columns) {
  SparseMatrix<Number> matrix{elements.size() / columns, columns, {}, {}};
  for (std::size_t k = 0; k < elements.size(); ++k) {
    if (elements[k] == Number{}) continue;
    matrix.entries.push_back({static_cast<std::uint32_t>(k / columns),
                              static_cast<std::uint32_t>(k % columns),
                              static_cast<std::uint32_t>(matrix.values.size())});
    matrix.values.push_back(elements[k]);
  }
  return matrix;
}

/// Refuses pairs of legs whose correlators would have too many entries together.
void check_correlator_size(const Basis& basis, const std::vector<LegPair>& pairs);

/// T_i . T_j, with legs from 0.
template <class Number>
SparseMatrix<Number> correlator(const Basis& basis, int i, int j);

/// The process in which leg k is the old leg legs[k], with as many incoming legs as before.
Process permuted(const Process& process, const std::vector<int>& legs);
/// The new position of the leg at each old position.
std::vector<int> permutation_targets(const Basis& basis, const std::vector<int>& legs);
/// From `basis` into the basis of the permuted process.
SparseMatrix<Exact> permutation(const Basis& basis, const std::vector<int>& legs);

/// The process with one more outgoing gluon, as its last leg.
Process with_gluon(Process process);
/// T_leg^a, from `basis` into the basis with that gluon a. An outgoing quark gets t^a.
SparseMatrix<Exact> emission(const Basis& basis, int leg);

/// The lengths of all vectors, at integer Nc.
std::vector<double> lengths(const Basis& basis);
SparseMatrix<double> orthonormal(const SparseMatrix<Exact>& matrix, const Basis& from,
                                 const Basis& to);

}  // namespace orthocolor
