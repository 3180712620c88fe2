#include <cmath>

#include "base/number.hpp"
#include "base/unicode.hpp"
#include "support.hpp"

using namespace codetree;

TEST_CASE("big integers cross the 63-bit edge in both directions") {
  const BigInt edge = BigInt::parse("9223372036854775807");
  CHECK((edge + 1).to_string() == "9223372036854775808");
  CHECK((-edge - 1).to_string() == "-9223372036854775808");
  CHECK((edge + 1 - 2).to_int64() == 9223372036854775806);
  CHECK((edge * edge).to_string() == "85070591730234615847396907784232501249");
  CHECK(BigInt(UINT64_MAX).to_string(16) == "ffffffffffffffff");
  CHECK(power(2, 100).to_string() == "1267650600228229401496703205376");
  CHECK(power(10, 30).to_string(10, 33) == "001000000000000000000000000000000");
  CHECK(power(2, 100).bit_length() == 101);
  CHECK(gcd(power(6, 80), power(10, 50)) == power(2, 50));
  CHECK(-power(2, 70) < -5);
}

TEST_CASE("logarithms are exact at powers, and accurate beyond a double's range") {
  for (const int radix : {2, 3, 10, 36}) {
    for (const std::size_t exponent : {1, 5, 29, 400}) {
      CHECK(ceil_log(radix, power(radix, exponent)) == exponent);
      CHECK(ceil_log(radix, power(radix, exponent) + 1) == exponent + 1);
    }
  }
  CHECK(log2_ratio(1, power(2, 5000)) == -5000);
  CHECK(ratio(power(10, 900), power(10, 900) * 4) == 0.25);
  CHECK(log2_ratio(power(10, 30) + 1, power(10, 30)) * 1e30 == doctest::Approx(1 / std::log(2)));
}

TEST_CASE("numbers are read as people write them") {
  for (const char* text :
       {"0.35", "0,35", ".35", "35%", "35 %", "7/20", "7 / 20", "3.5e-1", "+0.350", "0.7/2"}) {
    CHECK_MESSAGE(parse_number(text).value.to_string() == "7/20", text);
  }
  for (const char* text : {"1 234,5", "1,234.5", "1.234,5", "1'234.5"})
    CHECK(parse_number(text).value.to_string() == "2469/2");
  for (const char* text : {"", ".", "e5", "1e", "1 2", "12 34", "0x10", "1/2/3", "--1", "1..2", "NaN"}) {
    CHECK_MESSAGE(!parse_number(text).is_numeric(), text);
  }
  CHECK(error_of([] { parse_weight("1e-999999999", {}); }) == "limit");
}

TEST_CASE("UTF-8") {
  CHECK(to_utf8(to_code_points("aé€😀")) == "aé€😀");
  CHECK(count_code_points("aé€😀") == 4);
  for (const char* bytes :
       {"\xC0\xAF", "\xE9", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\x80", "\xFF\x80\x80\x80\x80\x80\x80\x80"})
    CHECK(!is_valid_utf8(bytes));
  CHECK(to_lower("ÉLOÏSE Œ Ÿ Ж") == "éloïse œ ÿ ж");
}

TEST_CASE("JSON keeps spellings, order and odd characters") {
  const Value value = parse_json(R"({"b": 0.10, "a": ["\u0000\n\"", -0.0, true]})");
  CHECK(value["b"].text() == "0.10");
  CHECK(to_json(value) == R"({"b":0.1,"a":["\u0000\u000a\u0022",0,true]})");
  CHECK(error_of([] { parse_json(std::string(100000, '[')); }) == "limit");
  CHECK(error_of([] { parse_json("{} x"); }) == "invalid-json");
}

TEST_CASE("the generator is SplitMix64") {
  // Rosetta Code's values for the seed 1234567.
  Random random(1234567);
  CHECK(random.next() == 6457827717110365317U);
  CHECK(random.next() == 3203168211198807973U);
}
