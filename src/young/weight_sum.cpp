#include "young/weight_sum.h"

#include <algorithm>
#include <numeric>

#include "base/error.h"
#include "base/limits.h"
#include "base/monitor.h"

namespace orthocolor {
namespace {

/// Places all boxes of one letter as a horizontal strip. A partial tableau is remembered only by
/// what later letters can see: its shape and, for each row, how many boxes of the next letter may
/// stand in that row or above. Fillings that agree in this merge, which is why the work is far
/// less than their number.
class StripPlacer {
 public:
  StripPlacer(int rank, int length, int next_length, Tally& result)
      : rank_(rank), length_(length), next_length_(next_length), result_(result), row_(2 * rank_) {}

  /// `allowed` is null for the first letter.
  void place(const int* shape, const int* allowed, const Integer& count) {
    shape_ = shape;
    allowed_ = allowed;
    count_ = &count;
    fill(0, 0);
  }

 private:
  void fill(int row, int placed) {
    for (; row < rank_; ++row) {
      row_[rank_ + row] = std::min(placed, next_length_);
      const int left = length_ - placed;
      int most = row == 0 ? left : std::min(left, shape_[row - 1] - shape_[row]);
      if (allowed_ != nullptr) most = std::min(most, allowed_[row] - placed);
      const int least = std::max(0, left - (shape_[row] - shape_[rank_ - 1]));
      if (least > most) return;
      for (int here = most; here > least; --here) {
        row_[row] = shape_[row] + here;
        fill(row + 1, placed + here);
      }
      row_[row] = shape_[row] + least;
      placed += least;
    }
    if (next_length_ == 0 || row_.back() == next_length_) result_.add(row_.data(), *count_);
  }

  std::ptrdiff_t rank_;
  int length_;
  int next_length_;
  Tally& result_;
  std::vector<int> row_;
  const int* shape_ = nullptr;
  const int* allowed_ = nullptr;
  const Integer* count_ = nullptr;
};

}  // namespace

void Tally::add(const int* row, const Integer& count) {
  const std::size_t number = rows.insert(row);
  if (number < counts.size()) {
    counts[number] += count;
    return;
  }
  counts.push_back(count);
  if (counts.size() * (rows.width() + 8) > limits::tableau_cells) {
    too_large(
        "this product needs more than {} partial tableaux at a time: ask for smaller "
        "irreps or a smaller Nc",
        counts.size());
  }
}

WeightSum::WeightSum(int rank, const Multiplet& first) : rank_(rank), sum_(rank) {
  sum_.add(first.weight(rank).data(), 1);
}

void WeightSum::multiply(const Multiplet& factor) {
  if (parton_of(factor) == Parton::gluon) return multiply_gluon();
  // Full columns turn the factor into one diagram. Its conjugate may give a smaller one.
  const std::vector<int> weight = factor.weight(rank_);
  const std::int64_t rank = rank_;
  const bool conjugate =
      rank * weight.front() - factor.charge() < factor.charge() - rank * weight.back();
  Diagram diagram = conjugate ? factor.conjugate().weight(rank_) : weight;
  const int columns = diagram.back();
  for (int& length : diagram) length -= columns;
  std::erase(diagram, 0);
  if (conjugate || columns != 0) transform(conjugate, columns);
  multiply_diagram(diagram);
  if (conjugate) transform(true, 0);
  if (sum_.counts.size() > limits::multiplets) {
    too_large(
        "this product has at least {} distinct multiplets and the limit is {}: ask for "
        "smaller irreps or a smaller Nc",
        sum_.counts.size(), limits::multiplets);
  }
}

void WeightSum::multiply_gluon() {
  Tally next(rank_);
  std::vector<int> w(rank_);
  for (std::size_t number = 0; number < sum_.counts.size(); ++number) {
    std::copy_n(sum_.rows[number], rank_, w.begin());
    const Integer& count = sum_.counts[number];
    int returns = -1;
    for (int up = 0; up < rank_; ++up) {
      if (up > 0 && w[up] == w[up - 1]) continue;
      ++returns;
      ++w[up];
      for (int down = 0; down < rank_; ++down) {
        if (down == up || (down + 1 < rank_ && w[down] == w[down + 1])) continue;
        --w[down];
        next.add(w.data(), count);
        ++w[down];
      }
      --w[up];
    }
    if (returns > 0) next.add(w.data(), count * returns);
  }
  sum_ = std::move(next);
}

void WeightSum::multiply_diagram(const Diagram& diagram) {
  for (std::size_t letter = 0; letter < diagram.size(); ++letter) {
    const bool last = letter + 1 == diagram.size();
    Tally next(last ? rank_ : 2 * rank_);
    StripPlacer placer(rank_, diagram[letter], last ? 0 : diagram[letter + 1], next);
    for (std::size_t number = 0; number < sum_.counts.size(); ++number) {
      checkpoint();
      const int* row = sum_.rows[number];
      placer.place(row, letter == 0 ? nullptr : row + rank_, sum_.counts[number]);
    }
    sum_ = std::move(next);
  }
}

void WeightSum::transform(bool conjugate, int shift) {
  Tally next(rank_);
  std::vector<int> w(rank_);
  for (std::size_t number = 0; number < sum_.counts.size(); ++number) {
    const int* row = sum_.rows[number];
    for (int i = 0; i < rank_; ++i) w[i] = shift + (conjugate ? -row[rank_ - 1 - i] : row[i]);
    next.add(w.data(), sum_.counts[number]);
  }
  sum_ = std::move(next);
}

Decomposition WeightSum::summands() const {
  Decomposition unsorted;
  unsorted.reserve(sum_.counts.size());
  for (std::size_t number = 0; number < sum_.counts.size(); ++number) {
    unsorted.push_back({Multiplet::from_weight(sum_.rows[number], rank_), sum_.counts[number]});
  }
  // Boxes are counted once, and not in every comparison.
  std::vector<std::pair<int, Summand*>> order;
  order.reserve(unsorted.size());
  for (Summand& summand : unsorted) order.emplace_back(summand.multiplet.size(), &summand);
  std::sort(order.begin(), order.end(), [](const auto& a, const auto& b) {
    return a.first != b.first ? a.first < b.first
                              : std::is_lt(compare_rows(a.second->multiplet, b.second->multiplet));
  });
  Decomposition sorted;
  sorted.reserve(order.size());
  for (const auto& entry : order) sorted.push_back(std::move(*entry.second));
  return sorted;
}

}  // namespace orthocolor
