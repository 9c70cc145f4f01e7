// One step of a matrix-free operator.
#pragma once

#include "bases/basis.h"

namespace orthocolor {

/// An orthonormal 6j block, or T.T, on two neighbouring legs of every path.
class LocalOperator {
 public:
  enum class Kind { exchange, correlator };
  LocalOperator(const Basis& basis, const Partons& order, int at, Kind kind);
  /// `parts` is 1 for real vectors and 2 for complex ones.
  void apply(const double* in, double* out, std::size_t parts) const;

 private:
  struct Term {
    std::size_t offset;
    double value;
  };
  struct Row {
    std::size_t offset;
    std::size_t run;
    std::size_t terms;
  };
  struct Rows {
    std::vector<Row> rows;
    std::vector<Term> terms;
  };
  template <std::size_t parts>
  void apply_to(const double* in, double* out) const;

  const PathSpace* space_;
  int at_;
  std::vector<Rows> by_node_;
};

}  // namespace orthocolor
