#include "exact/product.h"

#include <algorithm>
#include <cstdlib>

namespace orthocolor {

void Product<Exact>::include(Linear factor, Integer& constant, int power) {
  constant *= factor.slope == 0 ? factor.constant : factor.slope;
  if (factor.slope == 0) return;
  const std::int64_t shift = factor.constant * factor.slope;
  const auto known = std::find_if(powers_.begin(), powers_.end(),
                                  [&](const auto& entry) { return entry.first == shift; });
  if (known == powers_.end()) {
    powers_.emplace_back(shift, power);
  } else {
    known->second += power;
  }
}

Exact Product<Exact>::value() const {
  Exact constant = Exact(above_) / below_;
  if (powers_.empty()) return constant;
  Polynomial above = constant.numerator();
  Polynomial below = constant.denominator();
  for (const auto& [shift, power] : powers_) {
    const Polynomial factor = Linear{shift, 1};
    for (int i = 0; i < std::abs(power); ++i) (power > 0 ? above : below) *= factor;
  }
  return Exact::coprime(std::move(above), std::move(below));
}

}  // namespace orthocolor
