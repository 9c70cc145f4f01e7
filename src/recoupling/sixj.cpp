#include "recoupling/sixj.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"
#include "base/limits.h"
#include "base/monitor.h"
#include "base/threads.h"
#include "young/decomposition.h"

namespace orthocolor {
namespace {

void normalise(Exchanger<double>::Block& block) {
  const std::size_t size = block.before.size();
  for (std::size_t t = 0; t < size; ++t) {
    for (std::size_t s = 0; s < size; ++s) {
      block.matrix[t * size + s] *= std::sqrt(block.after[t].norm / block.before[s].norm);
    }
  }
  for (std::size_t s = 0; s < size; ++s) block.before[s].norm = block.after[s].norm = 1;
}

/// Appends the diagrams that continue `rows` with `left` more boxes in at most `most` rows.
void diagrams(Diagram& rows, int left, int most, std::vector<Diagram>& found) {
  if (left == 0) return found.push_back(rows);
  const int free = most - static_cast<int>(rows.size());
  const int longest = rows.empty() ? left : std::min(left, rows.back());
  for (int length = longest; length > 0 && length * free >= left; --length) {
    rows.push_back(length);
    diagrams(rows, left - length, most, found);
    rows.pop_back();
  }
}

}  // namespace

template <class Number>
std::vector<SixJ<Number>> sixj_table(const std::vector<Multiplet>& lefts, Parton first,
                                     Parton second, Group group) {
  if (std::is_same_v<Number, double> && group.general()) {
    bad_input("6j blocks in floating point need an integer Nc");
  }
  // With c corners, two gluons give about c^4 ways; a block has a few entries for each.
  double ways = 0;
  for (const Multiplet& left : lefts) {
    ways += std::pow(static_cast<double>(moves(left, Parton::quark, group).size()), 4);
  }
  if (ways > static_cast<double>(limits::sixj_ways)) {
    too_large(
        "these 6j blocks have about {:.2g} columns and the limit is {}: ask for fewer or "
        "smaller multiplets",
        ways, limits::sixj_ways);
  }
  std::vector<SixJ<Number>> table(lefts.size());
  parallel_for(lefts.size(), [&](std::size_t i) {
    report_progress("6j blocks", static_cast<double>(i) / static_cast<double>(lefts.size()));
    Exchanger<Number> exchanger(lefts[i], first, second, group);
    table[i].left = lefts[i];
    auto& blocks = table[i].blocks;
    for (std::size_t k = 0; k < exchanger.size(); ++k) {
      checkpoint();
      blocks.push_back(exchanger.block(k));
      if constexpr (std::is_same_v<Number, double>) normalise(blocks.back());
    }
    std::sort(blocks.begin(), blocks.end(),
              [](const auto& a, const auto& b) { return a.right < b.right; });
  });
  return table;
}

std::vector<Multiplet> multiplets_up_to(int first_occurrence, Group group) {
  if (first_occurrence < 0 || first_occurrence > limits::factors) {
    bad_input("first occurrence {}: give 0 to {}", first_occurrence, limits::factors);
  }
  check_product_size(multiplets_of(Partons(first_occurrence, Parton::gluon)), group);
  std::vector<Multiplet> multiplets;
  for (int n = 0; n <= first_occurrence; ++n) {
    std::vector<Diagram> all;
    Diagram rows;
    diagrams(rows, n, group.general() ? n : group.n() - 1, all);
    for (const Diagram& quark : all) {
      for (const Diagram& antiquark : all) {
        if (group.holds(static_cast<int>(quark.size() + antiquark.size()))) {
          multiplets.push_back({quark, antiquark});
        }
      }
    }
  }
  return multiplets;
}

template std::vector<SixJ<Exact>> sixj_table(const std::vector<Multiplet>&, Parton, Parton, Group);
template std::vector<SixJ<double>> sixj_table(const std::vector<Multiplet>&, Parton, Parton, Group);

}  // namespace orthocolor
