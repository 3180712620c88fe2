#include "base/bits.hpp"

#include "support.hpp"

using namespace codetree;

TEST_CASE("bits are packed from the high end, and padded with zeros") {
  std::uint8_t bytes[2 + BitWriter::slack];
  std::fill(std::begin(bytes), std::end(bytes), 0xFF);
  BitWriter writer(bytes);
  writer.put(0, 0);
  writer.put(0b101, 3);
  writer.put(0b0000011, 7);
  CHECK(writer.bit_count() == 10);
  CHECK(writer.byte_count() == 2);
  CHECK(bytes[0] == 0b10100000);
  CHECK(bytes[1] == 0b11000000);
  CHECK(spell_bits({bytes, 2}, 10) == "1010000011");
}

TEST_CASE("fields of every width are written and read as their binary digits") {
  Random random(30);
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<std::pair<std::uint64_t, int>> fields(random.below(20));
    std::string digits;
    for (auto& [value, width] : fields) {
      width = random.between(0, trial % 2 == 0 ? widest_bit_field : 64);
      for (int place = 0; place < width; ++place) {
        const bool one = random.below(2) == 1;
        value = 2 * value + (one ? 1 : 0);
        digits += one ? '1' : '0';
      }
    }

    // Exactly the room that the contract asks for, so that the sanitizer sees any excess.
    Bytes written(digits.size() / 8 + BitWriter::slack);
    BitWriter writer(written.data());
    const Bytes packed = pack_bits(digits);
    BitReader reader(packed.view());
    for (const auto& [value, width] : fields) {
      if (width <= widest_bit_field) {
        writer.put(static_cast<std::uint32_t>(value), width);
        CHECK(reader.take(width) == value);
      } else {
        writer.put_wide(value, width);
        CHECK(reader.take_wide(width) == value);
      }
    }
    CHECK(spell_bits(written.view(), digits.size()) == digits);
    CHECK(writer.bit_count() == digits.size());
    CHECK(reader.position() == digits.size());
    CHECK(reader.finished());
  }
}

TEST_CASE("past the end, a bit reader gives zeros and says so") {
  const std::uint8_t bytes[] = {0xFF};
  BitReader reader(bytes);
  CHECK_FALSE(reader.finished());
  CHECK(reader.take(6) == 0b111111);
  CHECK(reader.finished());
  CHECK_FALSE(reader.overran());
  CHECK(reader.take(5) == 0b11000);
  CHECK(reader.overran());
  CHECK_FALSE(reader.finished());
}
