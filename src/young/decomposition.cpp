#include "young/decomposition.h"

#include <algorithm>

#include "base/error.h"
#include "base/limits.h"
#include "young/weight_sum.h"

namespace orthocolor {
namespace {

/// counts[n][r]: the diagrams with n boxes and exactly r rows.
std::vector<std::vector<double>> count_diagrams(int most_boxes, int most_rows) {
  std::vector counts(most_boxes + 1, std::vector<double>(most_rows + 1));
  counts[0][0] = 1;
  for (int n = 1; n <= most_boxes; ++n) {
    for (int r = 1; r <= std::min(n, most_rows); ++r) {
      counts[n][r] = counts[n - 1][r - 1] + counts[n - r][r];
    }
  }
  return counts;
}

}  // namespace

int working_rank(const std::vector<Multiplet>& factors, Group group) {
  int rows = 0;
  for (const Multiplet& factor : factors) rows += factor.rows();
  return group.holds(rows) ? std::max(rows, 1) : group.n();
}

double multiplet_bound(const std::vector<Multiplet>& factors, Group group) {
  int quarks = 0;
  int antiquarks = 0;
  for (const Multiplet& factor : factors) {
    if (factor.rows() > 0 && !parton_of(factor)) return 0;
    quarks += boxes(factor.quark);
    antiquarks += boxes(factor.antiquark);
  }
  const int rank = working_rank(factors, group);
  const int most = std::max(quarks, antiquarks);
  const int rows = std::min(rank, most);
  const auto counts = count_diagrams(most, rows);
  double total = 0;
  for (; std::min(quarks, antiquarks) >= 0; --quarks, --antiquarks) {
    double below = 0;  // antiquark diagrams that fit under r quark rows
    int next = 0;
    for (int r = rows; r >= 0; --r) {
      for (; next <= std::min(rank - r, rows); ++next) below += counts[antiquarks][next];
      total += counts[quarks][r] * below;
    }
  }
  return total;
}

void check_product_size(const std::vector<Multiplet>& factors, Group group) {
  const double bound = multiplet_bound(factors, group);
  if (bound > static_cast<double>(limits::multiplets)) {
    too_large(
        "a product of {} partons in SU({}) has about {:.2g} distinct multiplets and the limit "
        "is {}: ask for fewer partons or a small integer Nc",
        factors.size(), group.str(), bound, limits::multiplets);
  }
}

Decomposition decompose(const std::vector<Multiplet>& factors, Group group,
                        const Monitor& monitor) {
  check_product_size(factors, group);
  const int rank = working_rank(factors, group);
  // The largest factor is the frame, so that the fewest boxes have to be placed.
  std::vector<Multiplet> order = factors;
  std::sort(order.rbegin(), order.rend());
  WeightSum sum(rank, order.empty() ? Multiplet() : order.front());
  for (std::size_t i = 1; i < order.size(); ++i) {
    monitor.report("multiplying", static_cast<double>(i) / static_cast<double>(order.size()));
    sum.multiply(order[i], monitor);
  }
  return sum.summands();
}

Integer total_count(const Decomposition& decomposition) {
  Integer count;
  for (const Summand& summand : decomposition) count += summand.multiplicity;
  return count;
}

Decomposition companions(const Multiplet& multiplet, Group group) {
  Decomposition others = decompose({{multiplet.quark, {}}, {{}, multiplet.antiquark}}, group);
  std::erase_if(others, [&](const Summand& other) { return other.multiplet == multiplet; });
  return others;
}

}  // namespace orthocolor
