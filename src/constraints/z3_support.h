// What all encodings share. Only source files include this, as Z3's header is large.
#pragma once

#include <z3++.h>

#include "base/error.h"
#include "constraints/z3_options.h"
#include "young/multiplet.h"

namespace orthocolor {

using Terms = std::vector<z3::expr>;

class Z3 {
 public:
  explicit Z3(const Z3Options& options);

  z3::expr integer() { return context.int_const(fresh().c_str()); }
  z3::expr boolean() { return context.bool_const(fresh().c_str()); }
  Terms constants(const std::vector<int>& values);
  z3::expr sum(const Terms& terms);
  z3::expr any(const Terms& terms);
  z3::expr all(const Terms& terms);
  void add_exactly_one(const Terms& options);

  /// The answer "unknown" is a failure, never taken for "no".
  bool satisfiable(const char* question);
  std::vector<int> values(const Terms& terms);
  /// The clause that at least one of the terms differs from its value.
  z3::expr differs(const Terms& terms, const std::vector<int>& values);

  /// The Littlewood-Richardson rule as constraints on the finished tableau. counts[row][letter] is
  /// how often the letter stands in that row; only letters up to the row's number can.
  struct Tableau {
    Terms weight;
    std::vector<Terms> counts;
  };
  Tableau multiply(const Terms& weight, const Multiplet& factor);

  z3::context context;
  z3::solver solver;

 private:
  std::string fresh() { return "v" + std::to_string(names_++); }
  int names_ = 0;
};

/// Refuses weights with more rows than the encodings can bear.
void check_z3_rank(int rank);

/// Runs `work`, turning Z3's own exceptions into ours.
template <class Work>
auto guarded(Work work) {
  try {
    return work();
  } catch (const z3::exception& error) {
    fail("Z3 failed: {}", error.msg());
  }
}

}  // namespace orthocolor
