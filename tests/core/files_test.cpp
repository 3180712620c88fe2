#include <bit>
#include <numeric>
#include <set>

#include "codes/package_merge.hpp"
#include "files/byte_lengths.hpp"
#include "files/container.hpp"
#include "sequences/lz78.hpp"
#include "sequences/lzw.hpp"
#include "sequences/tunstall.hpp"
#include "support.hpp"

using namespace codetree;

namespace {

using Content = std::vector<std::uint8_t>;

// The least of `draws` draws, so that more draws give a more skewed law.
Content skewed_content(Random& random, std::size_t size, int values, int draws) {
  Content content(size, 255);
  for (std::uint8_t& byte : content) {
    for (int draw = 0; draw < draws; ++draw) byte = std::min<std::size_t>(byte, random.below(values));
  }
  return content;
}

Content payload_of(const ByteCoder& coder, const Content& content) {
  Content payload(content.size() + encoder_slack);
  payload.resize(coder.encode(content, payload.data()));
  return payload;
}

std::string bits_of(std::size_t value, int width) {
  std::string bits;
  while (width-- > 0) bits += (value >> width & 1) != 0 ? '1' : '0';
  return bits;
}

void check_bits(const Content& payload, std::string expected) {
  std::string bits;
  for (const std::uint8_t byte : payload) bits += bits_of(byte, 8);
  expected.resize((expected.size() + 7) / 8 * 8, '0');
  CHECK(bits == expected);
}

}  // namespace

TEST_CASE("every method gives back every kind of file") {
  Random random(20);
  std::vector<Content> contents = {{}, {0}, Content(70'000, 'a'), skewed_content(random, 40'000, 256, 1)};
  contents.push_back(contents[2]);
  contents.back()[12'345] = 'b';
  for (const std::size_t size : {200, 32'767, 32'768, 32'769})
    contents.push_back(skewed_content(random, size, 20, 4));
  // Long enough for the Lempel-Ziv dictionaries to fill up and start again.
  contents.push_back(skewed_content(random, 300'000, 40, 2));
  for (const FileMethod& method : file_methods()) {
    for (const Content& content : contents) {
      const Bytes file = compress(content, method);
      CHECK(file.size() <= content.size() + container_header_size);
      const Bytes back = decompress(file.view());
      CHECK(Content(back.view().begin(), back.view().end()) == content);
    }
    CHECK_FALSE(read_header(compress(contents.back(), method).view()).stored);
  }
}

TEST_CASE("the fast code lengths cost what exact package-merge's do") {
  Random random(21);
  for (int trial = 0; trial < 25; ++trial) {
    Weights weights(random.between(2, 256));
    for (int& weight : weights) weight = random.between(1, 1 << random.below(14));
    ByteCounts counts{};
    std::copy(weights.begin(), weights.end(), counts.begin());
    const ByteCounts fast = byte_code_lengths(counts);
    const std::vector<int> exact = package_merge(source_of(weights), longest_byte_code).lengths;
    CHECK(std::inner_product(weights.begin(), weights.end(), fast.begin(), std::int64_t{0}) ==
          std::inner_product(weights.begin(), weights.end(), exact.begin(), std::int64_t{0}));
  }
}

TEST_CASE("the fast Lempel-Ziv coders write the bits of the step-recording ones") {
  Random random(22);
  for (int trial = 0; trial < 20; ++trial) {
    const Content content = skewed_content(random, random.between(1, 3000), 5, 2);
    const Letters letters(content.begin(), content.end());
    check_bits(payload_of(lz78_coder, content),
               Lz78Format{IndexWidth::growing, 256}.write(lz78_encode(letters)));
    std::string bits;
    unsigned largest = 255;
    for (const int index : LzwFormat{256, 0}.encode(letters))
      bits += bits_of(index, static_cast<int>(std::bit_width(largest++)));
    check_bits(payload_of(lzw_coder, content), bits);
  }
}

TEST_CASE("the fast Tunstall coder has the exact dictionary's mean word length") {
  Random random(23);
  const Content content = skewed_content(random, 200'000, 16, 2);
  Weights counts(16);
  for (const std::uint8_t byte : content) ++counts[byte];
  const double exact = tunstall(source_of(counts), 2, 16).mean_word_length.to_double();
  const auto codewords = static_cast<double>(payload_of(tunstall_coder, content).size()) / 2;
  CHECK(200'000 / codewords == doctest::Approx(exact).epsilon(0.005));
}

TEST_CASE("a payload that is cut or too long is refused even without the checksum") {
  Random random(24);
  Content content = skewed_content(random, 2000, 30, 3);
  for (const FileMethod& method : file_methods()) {
    const ByteCoder& coder = method.coder;
    const Content whole = payload_of(coder, content);
    Content output(content.size());
    for (const std::size_t size : {std::size_t{0}, std::size_t{33}, whole.size() / 2, whole.size() + 8}) {
      Content payload = whole;
      payload.resize(size);
      CHECK(error_of([&] { coder.decode(payload, output); }) == "damaged-file");
    }
  }
}

TEST_CASE("no two methods share a name or a number") {
  std::set<std::string_view> names;
  std::set<int> numbers;
  for (const FileMethod& method : file_methods()) {
    CHECK(names.insert(method.name).second);
    CHECK(numbers.insert(method.number).second);
  }
}

TEST_CASE("an unknown method is newer if the checksum is right, and else damage") {
  const Content content(500, 'a');
  const Bytes newer = compress(content, {"future", 200, huffman_coder});
  CHECK(error_of([&] { decompress(newer.view()); }) == "newer-format");
  CHECK(error_of([&] { read_header(newer.view()); }) == "newer-format");

  Bytes altered = compress(content, file_methods()[0]);
  altered.data()[5] = 200;
  CHECK(error_of([&] { decompress(altered.view()); }) == "damaged-file");
}
