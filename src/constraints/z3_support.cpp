#include "constraints/z3_support.h"

#include "base/limits.h"

namespace orthocolor {
namespace {

z3::expr_vector vector_of(z3::context& context, const Terms& terms) {
  z3::expr_vector vector(context);
  for (const z3::expr& term : terms) vector.push_back(term);
  return vector;
}

}  // namespace

void check_z3_rank(int rank) {
  if (rank > limits::z3_rows) {
    too_large(
        "Z3 would need diagrams of {} rows and the limit is {}: use the direct solver or a smaller "
        "Nc",
        rank, limits::z3_rows);
  }
}

Z3::Z3(const Z3Options& options) : solver(context, z3::solver::simple()) {
  z3::params parameters(context);
  parameters.set("timeout", options.seconds * 1000U);
  parameters.set("rlimit", options.steps);
  parameters.set("ctrl_c", false);  // signals belong to the host program
  solver.set(parameters);
}

Terms Z3::constants(const std::vector<int>& values) {
  Terms terms;
  for (const int value : values) terms.push_back(context.int_val(value));
  return terms;
}

z3::expr Z3::sum(const Terms& terms) {
  return terms.empty() ? context.int_val(0) : z3::sum(vector_of(context, terms));
}

z3::expr Z3::any(const Terms& terms) { return z3::mk_or(vector_of(context, terms)); }

z3::expr Z3::all(const Terms& terms) { return z3::mk_and(vector_of(context, terms)); }

void Z3::add_exactly_one(const Terms& options) {
  solver.add(any(options));
  if (options.size() > 1) solver.add(z3::atmost(vector_of(context, options), 1));
}

bool Z3::satisfiable(const char* question) {
  const z3::check_result answer = solver.check();
  if (answer == z3::unknown) {
    fail("Z3 answered unknown ({}) when asked for {}: raise its limits, or ask for less",
         solver.reason_unknown(), question);
  }
  return answer == z3::sat;
}

std::vector<int> Z3::values(const Terms& terms) {
  const z3::model model = solver.get_model();
  std::vector<int> found;
  for (const z3::expr& term : terms) found.push_back(model.eval(term, true).get_numeral_int());
  return found;
}

z3::expr Z3::differs(const Terms& terms, const std::vector<int>& values) {
  Terms options;
  for (std::size_t k = 0; k < terms.size(); ++k) {
    options.push_back(terms[k] < values[k]);
    options.push_back(terms[k] > values[k]);
  }
  return any(options);
}

Z3::Tableau Z3::multiply(const Terms& weight, const Multiplet& factor) {
  const int rank = static_cast<int>(weight.size());
  Diagram letters = factor.weight(rank);
  const int columns = letters.back();
  for (int& length : letters) length -= columns;
  std::erase(letters, 0);
  Tableau tableau{weight, std::vector<Terms>(rank)};
  Terms earlier;  // how often the previous letter stands above each row
  for (int letter = 0; letter < std::ssize(letters); ++letter) {
    const Terms shape = tableau.weight;
    Terms above(rank + 1, context.int_val(0));
    for (int row = letter; row < rank; ++row) {
      const z3::expr count = integer();
      tableau.counts[row].push_back(count);
      tableau.weight[row] = shape[row] + count;
      above[row + 1] = above[row] + count;
      solver.add(count >= 0);
      if (row > 0)
        solver.add(tableau.weight[row] <= shape[row - 1]);         // no letter twice in a column
      if (letter > 0) solver.add(above[row + 1] <= earlier[row]);  // a lattice word
    }
    solver.add(above[rank] == letters[letter]);
    earlier = above;
  }
  for (z3::expr& entry : tableau.weight) entry = entry + columns;
  return tableau;
}

}  // namespace orthocolor
