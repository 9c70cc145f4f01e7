#include "exact/exact.h"

#include <algorithm>
#include <vector>

#include "base/error.h"

namespace orthocolor {
namespace {

/// Divides by Nc + shift if that leaves no remainder.
bool divide_out(Polynomial& polynomial, std::int64_t shift) {
  if (polynomial.length() < 2) return false;
  const fmpz* constant = polynomial.raw()->coeffs;
  if (shift != 0 && fmpz_divisible_si(constant, shift) == 0) return false;
  if (polynomial.at(-shift).sign() != 0) return false;
  polynomial /= Linear{shift, 1};
  return true;
}

struct Factors {
  Integer content;
  std::vector<std::string> powers;
};

Factors factors_of(Polynomial rest) {
  Factors factors;
  fmpz_poly_content(factors.content.raw(), rest.raw());
  if (rest.sign() == 0) return factors;
  if (rest.sign() < 0) factors.content = -factors.content;
  rest /= factors.content;
  // The roots that occur in colour factors are contents of boxes, so they are small.
  const int reach = 2 * rest.length() + 4;
  for (int step = 0; step <= 2 * reach && rest.length() > 1; ++step) {
    const int shift = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
    int power = 0;
    while (divide_out(rest, shift)) ++power;
    if (power == 0) continue;
    const std::string base = shift == 0 ? "Nc" : fmt::format("(Nc{:+})", shift);
    factors.powers.push_back(power == 1 ? base : fmt::format("{}^{}", base, power));
  }
  if (rest.length() > 1) factors.powers.push_back("(" + rest.str() + ")");
  return factors;
}

std::string product_of(const Factors& factors) {
  if (factors.powers.empty()) return factors.content.str();
  const std::string lead = factors.content == 1    ? ""
                           : factors.content == -1 ? "-"
                                                   : factors.content.str() + "*";
  return fmt::format("{}{}", lead, fmt::join(factors.powers, "*"));
}

}  // namespace

Exact::Exact(Linear value) : numerator_(value.constant) {
  if (value.slope != 0) *this = Exact(Polynomial(value));
}

Exact::Exact(const Exact& other)
    : numerator_(other.numerator_),
      denominator_(other.denominator_),
      function_(other.function_ ? std::make_unique<Function>(*other.function_) : nullptr) {}

Exact Exact::coprime(Polynomial numerator, Polynomial denominator) {
  Exact result;
  if (numerator.sign() == 0) return result;
  if (denominator.sign() < 0) {
    numerator = -std::move(numerator);
    denominator = -std::move(denominator);
  }
  if (numerator.length() == 1 && denominator.length() == 1) {
    result.numerator_ = numerator[0];
    result.denominator_ = denominator[0];
  } else {
    result.function_ = std::make_unique<Function>();
    *result.function_ = {std::move(numerator), std::move(denominator)};
  }
  return result;
}

int Exact::sign() const { return function_ ? function_->numerator.sign() : numerator_.sign(); }

Polynomial Exact::numerator() const {
  return function_ ? function_->numerator : Polynomial(numerator_);
}

Polynomial Exact::denominator() const {
  return function_ ? function_->denominator : Polynomial(denominator_);
}

Exact Exact::at(std::int64_t nc) const {
  if (!function_) return *this;
  const Integer below = function_->denominator.at(nc);
  if (below.sign() == 0) bad_input("{} has a pole at Nc = {}", str(), nc);
  return Exact(function_->numerator.at(nc)) / below;
}

double Exact::to_double() const {
  if (function_) bad_input("{} depends on Nc: numbers in floating point need an integer Nc", str());
  if (fmpz_bits(numerator_.raw()) <= 53 && fmpz_bits(denominator_.raw()) <= 53) {
    return numerator_.to_double() / denominator_.to_double();
  }
  const fmpq view{*numerator_.raw(), *denominator_.raw()};
  return fmpq_get_d(&view);
}

std::string Exact::str() const {
  if (!function_) {
    return denominator_ == 1 ? numerator_.str() : numerator_.str() + '/' + denominator_.str();
  }
  std::string above = factored(function_->numerator);
  const Factors below = factors_of(function_->denominator);
  const std::size_t count = below.powers.size() + (below.content == 1 ? 0 : 1);
  if (count == 0) return above;
  return count == 1 ? above + '/' + product_of(below) : above + "/(" + product_of(below) + ')';
}

void Exact::combine(const Exact& b, FunctionRule rule) {
  Function left = function_ ? Function{} : Function{numerator_, denominator_};
  Function right = b.function_ ? Function{} : Function{b.numerator_, b.denominator_};
  Function result{{}, Integer(1)};
  for (const Function* part : {function_.get(), b.function_.get()}) {
    if (part != nullptr) Polynomial::make_room(part->numerator, part->denominator);
  }
  const fmpz_poly_q_struct first = (function_ ? *function_ : left).view();
  const fmpz_poly_q_struct second = (b.function_ ? *b.function_ : right).view();
  fmpz_poly_q_struct target = result.view();
  rule(&target, &first, &second);
  *this = coprime(std::move(result.numerator), std::move(result.denominator));
}

Exact& Exact::operator+=(const Exact& b) {
  if (b.is_zero()) return *this;
  if (is_zero()) return *this = b;
  if (function_ || b.function_) {
    combine(b, fmpz_poly_q_add);
  } else {
    Exact sum;
    _fmpq_add(sum.numerator_.raw(), sum.denominator_.raw(), numerator_.raw(), denominator_.raw(),
              b.numerator_.raw(), b.denominator_.raw());
    *this = std::move(sum);
  }
  return *this;
}

Exact& Exact::operator*=(const Exact& b) {
  if (is_zero() || b == 1) return *this;
  if (b.is_zero() || *this == 1) return *this = b;
  if (function_ || b.function_) {
    combine(b, fmpz_poly_q_mul);
  } else {
    Exact product;
    _fmpq_mul(product.numerator_.raw(), product.denominator_.raw(), numerator_.raw(),
              denominator_.raw(), b.numerator_.raw(), b.denominator_.raw());
    *this = std::move(product);
  }
  return *this;
}

Exact& Exact::operator/=(const Exact& b) {
  if (b.is_zero()) bad_input("division by zero");
  if (b.function_) return *this *= coprime(b.function_->denominator, b.function_->numerator);
  Exact inverse(b.denominator_ * b.sign());
  inverse.denominator_ = b.numerator_ * b.sign();
  return *this *= inverse;
}

Exact operator-(Exact a) {
  if (a.function_) {
    a.function_->numerator = -std::move(a.function_->numerator);
  } else {
    a.numerator_ = -std::move(a.numerator_);
  }
  return a;
}

bool operator==(const Exact& a, const Exact& b) {
  if (a.is_constant() != b.is_constant()) return false;
  if (a.is_constant()) return a.numerator_ == b.numerator_ && a.denominator_ == b.denominator_;
  return a.function_->numerator == b.function_->numerator &&
         a.function_->denominator == b.function_->denominator;
}

Exact pow(const Exact& base, int exponent) {
  if (exponent < 0) return 1 / pow(base, -exponent);
  Polynomial above = base.numerator();
  Polynomial below = base.denominator();
  fmpz_poly_pow(above.raw(), above.raw(), exponent);
  fmpz_poly_pow(below.raw(), below.raw(), exponent);
  return Exact::coprime(std::move(above), std::move(below));
}

std::string Complex::str(const std::function<std::string(const Exact&)>& part, const char* unit,
                         const char* times) const {
  if (im.is_zero()) return part(re);
  const Exact size = im * im.sign();
  const std::string text = unit + (size == 1 ? "" : times + part(size));
  if (re.is_zero()) return im.sign() < 0 ? '-' + text : text;
  return fmt::format("({}{}{})", part(re), im.sign() < 0 ? '-' : '+', text);
}

std::string Complex::str() const { return str(&Exact::str, "I", "*"); }

std::string factored(const Polynomial& polynomial) { return product_of(factors_of(polynomial)); }

}  // namespace orthocolor
