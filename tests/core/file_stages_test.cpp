// The tuned parts of `ans`, `bwt` and `context`, against plain versions.
#include <cmath>
#include <numeric>

#include "files/bit_coder.hpp"
#include "files/bwt_coder.hpp"
#include "files/suffix_array.hpp"
#include "support.hpp"

using namespace codetree;

namespace {

using Block = std::vector<std::uint8_t>;
using Integers = std::vector<int>;

Block random_block(Random& random, std::size_t size, int values) {
  Block block(size);
  for (std::uint8_t& byte : block) byte = random.below(values);
  return block;
}

// Every short binary word, then what makes induced sorting recurse: periods, Fibonacci words and few letters.
std::vector<Block> sample_blocks() {
  std::vector<Block> blocks;
  for (int length = 1; length <= 9; ++length)
    for_each_tuple(length, 2, [&](const Integers& word) { blocks.emplace_back(word.begin(), word.end()); });
  Random random(30);
  for (const int values : {1, 2, 3, 20, 256}) {
    for (const std::size_t period : {1, 2, 7, 50, 400}) {
      Block block = random_block(random, period, values);
      while (block.size() < 400) block.push_back(Block::value_type{block[block.size() - period]});
      blocks.push_back(block);
    }
  }
  Block fibonacci{255, 0};
  for (std::size_t shorter = 1; fibonacci.size() < 600;) {
    const Block start(fibonacci.data(), fibonacci.data() + shorter);
    shorter = fibonacci.size();
    fibonacci.insert(fibonacci.end(), start.begin(), start.end());
    blocks.push_back(fibonacci);
  }
  return blocks;
}

// The end mark is -1.
Integers last_column_of_rotations(const Block& block) {
  Integers rotation(block.begin(), block.end());
  rotation.push_back(-1);
  std::vector<Integers> rotations;
  while (rotations.size() < rotation.size()) {
    rotations.push_back(rotation);
    std::rotate(rotation.begin(), rotation.begin() + 1, rotation.end());
  }
  std::sort(rotations.begin(), rotations.end());
  Integers column;
  for (const Integers& row : rotations) column.push_back(row.back());
  return column;
}

Block plain_ranks(const Block& block) {
  Integers list(256);
  std::iota(list.begin(), list.end(), 0);
  Block ranks;
  for (const int byte : block) {
    const auto found = std::find(list.begin(), list.end(), byte);
    ranks.push_back(found - list.begin());
    list.erase(found);
    list.insert(list.begin(), byte);
  }
  return ranks;
}

// Counts each run up, one zero at a time, like an odometer whose digits are 1 and 2.
Integers plain_run_symbols(const Block& ranks) {
  Integers symbols;
  std::size_t run_start = 0;
  for (const int rank : ranks) {
    if (rank > 0) {
      symbols.push_back(rank + 1);
      run_start = symbols.size();
      continue;
    }
    std::size_t digit = run_start;
    for (; digit < symbols.size() && symbols[digit] == 1; ++digit) symbols[digit] = 0;
    if (digit == symbols.size()) {
      symbols.push_back(0);
    } else {
      symbols[digit] = 1;
    }
  }
  return symbols;
}

Block coded_by(const ByteCoder& coder, const Block& content) {
  Block payload(content.size() + encoder_slack);
  payload.resize(coder.encode(content, payload.data()));
  return payload;
}

// What follows the table, as docs/formats.md gives it.
Block plain_rans(const Block& content, const ByteCounts& frequencies) {
  Block written;
  const auto write = [&](std::uint64_t number, int bytes) {
    for (; bytes-- > 0; number /= 256) written.push_back(number % 256);
  };
  const std::uint64_t word = 4'294'967'296;
  std::vector<std::uint64_t> states(8, word);
  for (std::size_t at = content.size(); at-- > 0;) {
    std::uint64_t& state = states[at % 8];
    const std::uint64_t frequency = frequencies[content[at]];
    if (state / frequency >= word * 65'536) {
      write(state, 4);
      state /= word;
    }
    state = state / frequency * 65'536 + state % frequency +
            std::accumulate(frequencies.begin(), frequencies.begin() + content[at], 0U);
  }
  for (const std::uint64_t state : states) write(state, 8);
  return written;
}

template <typename Sequence>
BwtStages::Counts counts_in(const Sequence& symbols) {
  BwtStages::Counts counts{};
  for (const int symbol : symbols) ++counts.at(symbol);
  return counts;
}

}  // namespace

TEST_CASE("the suffixes of mississippi are in their known order") {
  const std::string text = "mississippi";
  CHECK(suffix_array({text.begin(), text.end()}, 128) ==
        std::vector<std::uint32_t>{10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2});
}

TEST_CASE("each stage of bwt gives what its plain version does, and is undone") {
  for (const Block& block : sample_blocks()) {
    Block column(block.size());
    const std::uint32_t mark_row = sort_block(block, column.data());
    Integers marked(column.begin(), column.end());
    marked.insert(marked.begin() + static_cast<int>(mark_row), -1);
    REQUIRE(marked == last_column_of_rotations(block));

    Block ranks = column;
    move_to_front(ranks);
    REQUIRE(ranks == plain_ranks(column));
    const std::vector<std::uint16_t> symbols = shorten_zero_runs(ranks);
    REQUIRE(Integers(symbols.begin(), symbols.end()) == plain_run_symbols(ranks));

    const BwtStages stages = bwt_stages(block);
    CHECK(stages.sorted == counts_in(block));
    CHECK(stages.moved == counts_in(ranks));
    CHECK(stages.shortened == counts_in(symbols));
    CHECK(stages.coded_size == coded_by(bwt_coder, block).size());

    undo_move_to_front(ranks);
    unsort_block(ranks, mark_row);
    REQUIRE(ranks == block);
  }
}

TEST_CASE("only the columns that come from a block are unsorted") {
  int accepted = 0;
  for_each_tuple(5, 3, [&](const Integers& column) {
    for (std::uint32_t row = 0; row <= 7; ++row) {
      Block block(column.begin(), column.end());
      if (error_of([&] { unsort_block(block, row); }) == "damaged-file") continue;
      Integers marked = column;
      marked.insert(marked.begin() + static_cast<int>(row), -1);
      CHECK(last_column_of_rotations(block) == marked);
      ++accepted;
    }
  });
  CHECK(accepted == 3 * 3 * 3 * 3 * 3);
}

TEST_CASE("bwt gives back files that end around a block's end") {
  Random random(31);
  for (const std::size_t size : {sorted_block_size, sorted_block_size + 1}) {
    Block content = random_block(random, 5000, 256);
    content.resize(size, 'a');
    Block back(size);
    bwt_coder.decode(coded_by(bwt_coder, content), back);
    CHECK(back == content);
  }
}

TEST_CASE("the fast ANS coder writes the words of a plain one") {
  Random random(32);
  for (const int values : {1, 2, 50}) {
    for (const std::size_t size : {1, 7, 8, 9, 1001, 32'771}) {
      const Block content = random_block(random, size, values);
      const Block payload = coded_by(ans_coder, content);
      ByteView words = payload;
      const ByteCounts frequencies = read_frequencies(words);
      CHECK(Block(words.begin(), words.end()) == plain_rans(content, frequencies));
      Block back(size);
      ans_coder.decode(payload, back);
      CHECK(back == content);
    }
  }
}

TEST_CASE("the coder of bits spends what their probabilities say, and reads them back") {
  Random random(33);
  std::vector<std::pair<bool, std::uint32_t>> bits;
  double information = 0;
  for (int count = 0; count < 20'000; ++count) {
    const std::uint32_t probability = count % 10 == 0   ? 1
                                      : count % 10 == 1 ? 65'535
                                                        : random.between(1, 65'535);
    const bool bit = count % 997 == 0 || random.below(65'536) < probability;
    bits.emplace_back(bit, probability);
    information -= std::log2((bit ? probability : 65'536 - probability) / 65'536.0);
  }
  Block payload(bits.size());
  BitCoder encoder = BitCoder::encoder(payload);
  for (const auto& [bit, probability] : bits) encoder.code(bit, probability);
  payload.resize(encoder.finish_encoding());
  CHECK(static_cast<double>(payload.size()) == doctest::Approx(information / 8).epsilon(0.005));
  BitCoder decoder = BitCoder::decoder(payload);
  for (const auto& [bit, probability] : bits) REQUIRE(decoder.code(false, probability) == bit);
  decoder.finish_decoding();
}

TEST_CASE("context mixing nears the entropy rate of a source with memory, and pays once for a repeat") {
  // Each of 8 letters is the sum of the two before, plus 0 or 1: one bit a letter, and three without context.
  Random random(34);
  Block content = {0, 0};
  while (content.size() < 40'000)
    content.push_back((content.end()[-1] + content.end()[-2] + random.below(2)) % 8);
  CHECK(static_cast<double>(coded_by(context_coder, content).size()) ==
        doctest::Approx(40'000 / 8.0).epsilon(0.08));

  const Block noise = random_block(random, 10'000, 256);
  Block twice = noise;
  twice.insert(twice.end(), noise.begin(), noise.end());
  CHECK(coded_by(context_coder, twice).size() < 10'300);
}
