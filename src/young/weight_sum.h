// The Littlewood-Richardson rule on a whole direct sum at once.
#pragma once

#include "base/row_set.h"
#include "young/decomposition.h"

namespace orthocolor {

/// Rows of integers with a multiplicity each; equal rows merge.
struct Tally {
  explicit Tally(std::size_t width) : rows(width) {}
  void add(const int* row, const Integer& count);

  RowSet<int> rows;
  std::vector<Integer> counts;
};

/// A direct sum of GL(rank) weights.
class WeightSum {
 public:
  WeightSum(int rank, const Multiplet& first);
  void multiply(const Multiplet& factor);
  [[nodiscard]] Decomposition summands() const;

 private:
  void multiply_gluon();
  void multiply_diagram(const Diagram& diagram);
  /// Every weight w becomes shift + w, or shift + (-w reversed).
  void transform(bool conjugate, int shift);

  int rank_;
  Tally sum_;
};

}  // namespace orthocolor
