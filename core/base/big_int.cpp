#include "base/big_int.hpp"

#include <algorithm>
#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>

namespace codetree {

using Wide =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

namespace {

// The most negative value is left to the large form, so that negating a small value never overflows.
constexpr std::int64_t largest_small = std::numeric_limits<std::int64_t>::max();

std::uint64_t magnitude(std::int64_t value) {
  return value < 0 ? 0 - static_cast<std::uint64_t>(value) : static_cast<std::uint64_t>(value);
}

// Writes backwards from `end`, and gives where the digits start.
char* write_digits(char* end, std::uint64_t value, unsigned radix) {
  // Dividing by a constant is several times faster.
  for (; radix == 10 && value != 0; value /= 10) *--end = digit_char(static_cast<int>(value % 10));
  for (; radix == 2 && value != 0; value /= 2) *--end = digit_char(static_cast<int>(value % 2));
  for (; value != 0; value /= radix) *--end = digit_char(static_cast<int>(value % radix));
  return end;
}

// A value as mantissa * 2^exponent, the mantissa keeping 62 bits.
std::pair<double, int> split_exponent(const BigInt& value) {
  const std::size_t dropped = std::max<std::size_t>(value.bit_length(), 62) - 62;
  const auto mantissa = static_cast<double>((abs(value) >> dropped).to_int64());
  return {value.sign() * mantissa, static_cast<int>(dropped)};
}

}  // namespace

struct BigInt::Large {
  Wide value;

  static BigInt wrap(Wide&& wide) {
    if (wide <= largest_small && wide >= -largest_small) return wide.convert_to<std::int64_t>();
    BigInt result(wide.sign());
    result.large_ = std::make_shared<const Large>(Large{std::move(wide)});
    return result;
  }

  // Reads either form as a Wide, without copying a large one.
  class View {
   public:
    explicit View(const BigInt& number) : small_(number.small_), large_(number.large_.get()) {}
    const Wide& operator*() const { return large_ ? large_->value : small_; }

   private:
    Wide small_;
    const Large* large_;
  };
};

BigInt BigInt::from_unsigned(std::uint64_t value) { return Large::wrap(Wide(value)); }

int BigInt::compare_large(const BigInt& a, const BigInt& b) {
  return (*Large::View(a)).compare(*Large::View(b));
}

BigInt BigInt::parse(std::string_view digits, int radix) {
  constexpr std::size_t chunk_size = 12;  // 36^12 < 2^63
  BigInt result;
  for (std::size_t start = 0; start < digits.size(); start += chunk_size) {
    std::int64_t chunk = 0;
    std::int64_t scale = 1;
    for (const char digit : digits.substr(start, chunk_size)) {
      chunk = chunk * radix + digit_value(digit);
      scale *= radix;
    }
    result = result * scale + chunk;
  }
  return result;
}

std::size_t BigInt::bit_length() const {
  if (!large_) return std::bit_width(magnitude(small_));
  const auto& limbs = large_->value.backend();
  const std::size_t top = limbs.size() - 1;
  return top * 8 * sizeof(*limbs.limbs()) + std::bit_width(limbs.limbs()[top]);
}

std::string BigInt::to_string(int radix, std::size_t width) const {
  std::string digits(std::max(width, bit_length() / (std::bit_width(static_cast<unsigned>(radix)) - 1) + 1),
                     '0');
  char* const end = digits.data() + digits.size();
  char* first = end;
  if (large_) {
    // One limb a division is cpp_int's fast case. Its own str() would link iostreams.
    std::uint32_t chunk = radix;
    std::size_t chunk_size = 1;
    for (; chunk <= std::numeric_limits<std::uint32_t>::max() / radix; chunk *= radix) ++chunk_size;
    const Wide divisor = chunk;
    Wide rest = boost::multiprecision::abs(large_->value);
    std::size_t written = 0;
    for (Wide quotient, remainder; rest != 0; rest.swap(quotient), written += chunk_size) {
      divide_qr(rest, divisor, quotient, remainder);
      first = write_digits(end - written, remainder.convert_to<std::uint32_t>(), radix);
    }
  } else {
    first = write_digits(end, magnitude(small_), radix);
  }
  digits.erase(0, digits.size() - std::max<std::size_t>(width, end - first));
  if (sign() < 0) digits.insert(0, "-");
  return digits;
}

BigInt operator+(const BigInt& a, const BigInt& b) {
  std::int64_t sum = 0;
  if (!a.large_ && !b.large_ && !__builtin_add_overflow(a.small_, b.small_, &sum) && sum >= -largest_small)
    return sum;
  return BigInt::Large::wrap(*BigInt::Large::View(a) + *BigInt::Large::View(b));
}

BigInt operator-(const BigInt& a, const BigInt& b) {
  if (!b.large_) return a + BigInt(-b.small_);
  return BigInt::Large::wrap(*BigInt::Large::View(a) - *BigInt::Large::View(b));
}

BigInt operator*(const BigInt& a, const BigInt& b) {
  if (a.bit_length() + b.bit_length() < 64) return a.small_ * b.small_;
  return BigInt::Large::wrap(*BigInt::Large::View(a) * *BigInt::Large::View(b));
}

BigInt operator/(const BigInt& a, const BigInt& b) {
  if (!a.large_ && !b.large_ && !b.is_zero()) return a.small_ / b.small_;
  return BigInt::Large::wrap(*BigInt::Large::View(a) / *BigInt::Large::View(b));
}

BigInt operator%(const BigInt& a, const BigInt& b) {
  if (!a.large_ && !b.large_ && !b.is_zero()) return a.small_ % b.small_;
  return BigInt::Large::wrap(*BigInt::Large::View(a) % *BigInt::Large::View(b));
}

BigInt operator<<(const BigInt& a, std::size_t bits) {
  if (a.bit_length() + bits < 63) return a.small_ * (std::int64_t{1} << bits);
  return BigInt::Large::wrap(*BigInt::Large::View(a) << bits);
}

BigInt operator>>(const BigInt& a, std::size_t bits) {
  if (!a.large_) return bits < 63 ? a.small_ >> bits : 0;
  return BigInt::Large::wrap(a.large_->value >> bits);
}

BigInt gcd(const BigInt& a, const BigInt& b) {
  if (!a.large_ && !b.large_) return std::gcd(a.small_, b.small_);
  if (a.is_zero() || b.is_zero()) return abs(a + b);
  if (!b.large_) return gcd(a % b, b);
  if (!a.large_) return gcd(a, b % a);
  return BigInt::Large::wrap(boost::multiprecision::gcd(a.large_->value, b.large_->value));
}

BigInt abs(const BigInt& value) { return value.sign() < 0 ? -value : value; }

BigInt power(BigInt base, std::size_t exponent) {
  BigInt result = 1;
  for (; exponent != 0; exponent /= 2) {
    if (exponent % 2 == 1) result *= base;
    if (exponent > 1) base *= base;
  }
  return result;
}

std::size_t ceil_log(int radix, const BigInt& numerator, const BigInt& denominator) {
  if (numerator <= denominator) return 0;
  // The estimate only picks a start below the answer; exact comparisons find it.
  const double estimate = log2_ratio(numerator, denominator) / std::log2(radix);
  auto exponent = static_cast<std::size_t>(std::max(0.0, estimate - 1));
  for (BigInt reach = power(radix, exponent) * denominator; reach < numerator; reach *= radix) ++exponent;
  return exponent;
}

double ratio(const BigInt& numerator, const BigInt& denominator) {
  const auto [top, top_exponent] = split_exponent(numerator);
  const auto [bottom, bottom_exponent] = split_exponent(denominator);
  return std::ldexp(top / bottom, top_exponent - bottom_exponent);
}

double log2_ratio(const BigInt& numerator, const BigInt& denominator) {
  const auto [top, top_exponent] = split_exponent(numerator);
  const auto [bottom, bottom_exponent] = split_exponent(denominator);
  const double result = std::log2(top / bottom) + (top_exponent - bottom_exponent);
  // Near 1 the quotient has lost the digits that matter; the exact difference has not.
  if (std::abs(result) < 0.01)
    return std::log1p(ratio(numerator - denominator, denominator)) / std::numbers::ln2;
  return result;
}

}  // namespace codetree
