// Signed integers of any size. Values that fit 63 bits are held inline, since nearly all weights do;
// larger ones are Boost's cpp_int, which stays out of this header to keep builds short.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace codetree {

class BigInt {
 public:
  BigInt() = default;
  template <std::integral T>
  BigInt(T value) : small_(static_cast<std::int64_t>(value)) {
    if constexpr (std::is_unsigned_v<T> && sizeof(T) == 8) {
      if (small_ < 0) *this = from_unsigned(value);
    }
  }
  // `digits` holds nothing but 0-9a-z, each below the radix.
  static BigInt parse(std::string_view digits, int radix = 10);

  int sign() const { return small_ > 0 ? 1 : small_ < 0 ? -1 : 0; }
  bool is_zero() const { return small_ == 0; }
  // Of the magnitude; 0 for zero.
  std::size_t bit_length() const;
  // Requires bit_length() < 64.
  std::int64_t to_int64() const { return small_; }
  // Padded on the left with zeros to `width` digits.
  std::string to_string(int radix = 10, std::size_t width = 1) const;

  friend BigInt operator+(const BigInt& a, const BigInt& b);
  friend BigInt operator-(const BigInt& a, const BigInt& b);
  friend BigInt operator*(const BigInt& a, const BigInt& b);
  // Both round towards zero, as for built-in integers.
  friend BigInt operator/(const BigInt& a, const BigInt& b);
  friend BigInt operator%(const BigInt& a, const BigInt& b);
  friend BigInt operator<<(const BigInt& a, std::size_t bits);
  // Requires a >= 0.
  friend BigInt operator>>(const BigInt& a, std::size_t bits);
  friend BigInt gcd(const BigInt& a, const BigInt& b);
  BigInt operator-() const { return BigInt() - *this; }
  BigInt& operator+=(const BigInt& other) { return *this = *this + other; }
  BigInt& operator-=(const BigInt& other) { return *this = *this - other; }
  BigInt& operator*=(const BigInt& other) { return *this = *this * other; }
  BigInt& operator/=(const BigInt& other) { return *this = *this / other; }

  [[gnu::always_inline]] friend std::strong_ordering operator<=>(const BigInt& a, const BigInt& b) {
    return a.large_ || b.large_ ? compare_large(a, b) <=> 0 : a.small_ <=> b.small_;
  }
  friend bool operator==(const BigInt& a, const BigInt& b) { return (a <=> b) == 0; }

 private:
  struct Large;
  static BigInt from_unsigned(std::uint64_t value);
  static int compare_large(const BigInt& a, const BigInt& b);

  std::int64_t small_ = 0;  // the value, or its sign when large_ is set
  std::shared_ptr<const Large> large_;
};

BigInt abs(const BigInt& value);
BigInt power(BigInt base, std::size_t exponent);

// The least n >= 0 with radix^n >= numerator / denominator, decided exactly.
std::size_t ceil_log(int radix, const BigInt& numerator, const BigInt& denominator = 1);

// These stay accurate when the operands are far beyond a double's range.
double ratio(const BigInt& numerator, const BigInt& denominator);
double log2_ratio(const BigInt& numerator, const BigInt& denominator = 1);

constexpr char digit_char(int value) {
  return static_cast<char>(value < 10 ? '0' + value : 'a' + value - 10);
}
// 36 for anything but 0-9a-z.
constexpr int digit_value(char32_t digit) {
  if (digit >= '0' && digit <= '9') return static_cast<int>(digit - '0');
  return digit >= 'a' && digit <= 'z' ? static_cast<int>(digit - 'a') + 10 : 36;
}

}  // namespace codetree
