#include "sequences/integer_codes.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/limits.hpp"

namespace codetree {
namespace {

int floor_log(std::int64_t number) {
  return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(number))) - 1;
}

std::string low_bits(std::int64_t number, int width) {
  return width == 0 ? "" : BigInt(number & ((std::int64_t{1} << width) - 1)).to_string(2, width);
}

// Of m remainders, the first `shorter` take width - 1 bits.
struct TruncatedBinary {
  explicit TruncatedBinary(int m) : width(static_cast<int>(ceil_log(2, m))), shorter((1 << width) - m) {}
  int width;
  int shorter;
};

// 1, 2, 3, 5... up to the first that is larger.
std::vector<std::int64_t> fibonacci_past(std::int64_t number) {
  std::vector<std::int64_t> terms{1, 2};
  while (terms.back() <= number) terms.push_back(terms.back() + terms.end()[-2]);
  return terms;
}

IntegerWord fibonacci_word(std::int64_t number) {
  const std::vector<std::int64_t> terms = fibonacci_past(number);
  IntegerWord word{{std::string(terms.size() - 1, '0'), "1"}};
  for (std::size_t place = terms.size() - 1; place-- > 0;) {
    if (terms[place] > number) continue;
    word.parts[0][place] = '1';
    word.terms.push_back(terms[place]);
    number -= terms[place];
  }
  return word;
}

class IntegerReader {
 public:
  IntegerReader(const IntegerCode& code, std::string_view bits) : code_(code), bits_(bits) {}

  bool has_more() const { return at_ < bits_.size(); }

  std::int64_t next() {
    start_ = at_;
    ++count_;
    const std::int64_t number = read();
    if (number > largest_coded_integer) fail_here("number-too-large"_code);
    return number;
  }

 private:
  [[noreturn]] void fail_here(MessageCode cause) const {
    fail(cause, {{"token", count_}, {"position", start_ + 1}});
  }

  char bit() {
    if (!has_more()) fail_here("cut-off-bits"_code);
    return bits_[at_++];
  }

  std::int64_t unary() {
    std::int64_t count = 0;
    while (bit() == code_.repeated) ++count;
    return count;
  }

  // That many bits, written after `leading`.
  std::int64_t binary(std::int64_t leading, std::int64_t width) {
    for (; width > 0; --width) {
      if (leading > 2 * largest_coded_integer) fail_here("number-too-large"_code);
      leading = 2 * leading + bit() - '0';
    }
    return leading;
  }

  std::int64_t fibonacci() {
    std::int64_t sum = 0, term = 1, following = 2;
    for (char last = '0', digit = bit(); last == '0' || digit == '0'; last = digit, digit = bit()) {
      if (term > largest_coded_integer) fail_here("number-too-large"_code);
      sum += digit == '1' ? term : 0;
      term = std::exchange(following, term + following);
    }
    return sum;
  }

  std::int64_t read() {
    if (code_.method == IntegerMethod::fibonacci) return fibonacci();
    const std::int64_t count = unary();
    if (code_.method == IntegerMethod::gamma) return binary(1, count);
    if (code_.method == IntegerMethod::delta) return binary(1, binary(1, count) - 1);
    if (code_.method == IntegerMethod::exp_golomb) return binary(1, count + floor_log(code_.m)) - code_.m;
    const auto [width, shorter] = TruncatedBinary(code_.m);
    const std::int64_t start = binary(0, width - 1);
    return count * code_.m + (width == 0 || start < shorter ? start : binary(start, 1) - shorter);
  }

  const IntegerCode& code_;
  std::string_view bits_;
  std::size_t at_ = 0, start_ = 0, count_ = 0;
};

}  // namespace

std::string IntegerWord::joined() const {
  std::string word;
  for (const std::string& part : parts) word += part;
  return word;
}

int IntegerCode::first() const {
  return method == IntegerMethod::gamma || method == IntegerMethod::delta ||
                 method == IntegerMethod::fibonacci
             ? 1
             : 0;
}

IntegerWord IntegerCode::encode(std::int64_t number) const {
  const auto unary = [this](std::int64_t count) {
    limits::codeword_length.check(count + 1);
    return std::string(count, repeated) + (repeated == '0' ? '1' : '0');
  };
  if (method == IntegerMethod::fibonacci) return fibonacci_word(number);
  if (method == IntegerMethod::unary) return {{unary(number)}, {number}};
  if (method == IntegerMethod::golomb || method == IntegerMethod::rice) {
    const auto [width, shorter] = TruncatedBinary(m);
    const std::int64_t rest = number % m;
    return {{unary(number / m), rest < shorter ? low_bits(rest, width - 1) : low_bits(rest + shorter, width)},
            {number / m, rest}};
  }
  const int offset = method == IntegerMethod::exp_golomb ? m : 0;
  const int exponent = floor_log(number + offset);
  IntegerWord word{
      {unary(exponent - (offset > 0 ? floor_log(offset) : 0)), low_bits(number + offset, exponent)},
      {exponent, number + offset - (std::int64_t{1} << exponent)}};
  if (method == IntegerMethod::delta) {
    const int inner = floor_log(exponent + 1);
    word.parts = {unary(inner), low_bits(exponent + 1, inner), word.parts[1]};
  }
  return word;
}

std::vector<std::int64_t> IntegerCode::decode(std::string_view bits) const {
  std::vector<std::int64_t> numbers;
  for (IntegerReader reader(*this, bits); reader.has_more();) {
    numbers.push_back(reader.next());
    limits::coder_letters.check(numbers.size());
  }
  return numbers;
}

int best_golomb_divisor(const Rational& ratio) {
  const BigInt &above = ratio.numerator(), &below = ratio.denominator();
  const double estimate = log2_ratio(above + below, below) / std::max(1e-12, log2_ratio(below, above));
  limits::interval_digits.check(8 * estimate * log2_ratio(below));
  int m = std::max(1, static_cast<int>(estimate) - 1);
  while (power(above, m) * (above + below) > power(below, m + 1)) ++m;
  return m;
}

Rational golomb_mean_length(const Rational& ratio, int m) {
  // The unary part takes 1 / (1 - r^m) bits, and the remainder is short with probability (1 - r^shorter) / (1
  // - r^m).
  const auto [width, shorter] = TruncatedBinary(m);
  const BigInt &above = ratio.numerator(), &below = ratio.denominator();
  return Rational(width) +
         Rational(power(above, shorter) * power(below, m - shorter), power(below, m) - power(above, m));
}

double geometric_entropy(const Rational& ratio) {
  const BigInt &above = ratio.numerator(), &below = ratio.denominator();
  return log2_ratio(below, below - above) + codetree::ratio(above, below - above) * log2_ratio(below, above);
}

}  // namespace codetree
