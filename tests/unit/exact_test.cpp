#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "exact/product.h"
#include "support.h"

namespace orthocolor {
namespace {

Exact fraction_of(const std::vector<std::int8_t>& above, const std::vector<std::int8_t>& shifts) {
  Exact value;
  for (const std::int8_t c : above) value = value * Linear{0, 1} + c;
  for (const std::int8_t shift : shifts) value /= Linear{shift % 5, 1 + (shift & 1)};
  return value;
}

using Bytes = std::vector<std::int8_t>;

RC_GTEST_PROP(Exact, IsAField, (const Bytes& a, const Bytes& b, const Bytes& c)) {
  const Exact x = fraction_of(a, b);
  const Exact y = fraction_of(b, c);
  const Exact z = fraction_of(c, {});
  RC_ASSERT((x + y) * z == x * z + z * y);
  RC_ASSERT((x - x).is_zero());
  if (!y.is_zero()) RC_ASSERT(x * y / y == x);
  RC_ASSERT((x * y + z).at(11) == x.at(11) * y.at(11) + z.at(11));
}

RC_GTEST_PROP(Exact, ReadsWhatItWrites, (const Bytes& a, const Bytes& b)) {
  const Exact value = fraction_of(a, b);
  RC_ASSERT(exact(value.str()) == value);
  RC_ASSERT(exact("7*" + value.str() + "*Nc") == value * exact("Nc") * 7);
}

TEST(Exact, ProductsCancel) {
  Product<Exact> product;
  product.times({2, -1});
  product.times({6, 0});
  product.times({1, 1});
  product.over({-2, 1});
  product.over({4, 0});
  EXPECT_EQ(product.value(), exact("-3*(Nc+1)/2"));
  EXPECT_TRUE((product.value() / Linear{1, 1}).is_constant());
}

TEST(Exact, RefusesPolesAndOverflow) {
  refusal([] { static_cast<void>(exact("1/(Nc-3)").at(3)); });
  refusal([] { static_cast<void>(Integer::parse("9223372036854775808").to_int64()); },
          Fault::too_large);
}

}  // namespace
}  // namespace orthocolor
