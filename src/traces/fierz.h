// Products of t, f, d and deltas with summed indices, reduced to trace structures.
#pragma once

#include <map>

#include "traces/structure.h"

namespace orthocolor {

using ColourSum = std::map<Structure, Complex>;

/// A positive index is a leg; -1 - k is the k-th summed name.
struct ColourFactor {
  enum class Kind { trace, line, f, d, delta };
  Kind kind;
  std::vector<int> indices;  // of a line: its start, its gluons, its end
};

struct Monomial {
  Complex coefficient;
  std::vector<ColourFactor> factors;
};

struct ColourExpression {
  std::vector<Monomial> terms;
  std::vector<std::string> names;
};

/// An index that is unbalanced or stands in the wrong kind of place is bad input.
ColourSum reduce(const ColourExpression& expression, const Process& process, Group group);

}  // namespace orthocolor
