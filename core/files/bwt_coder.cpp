// Block sorting (Burrows and Wheeler, 1994) with the stages of bzip2, but adaptive arithmetic coding at the
// end.
#include "files/bwt_coder.hpp"

#include "files/bit_coder.hpp"

namespace codetree {
namespace {

// The mean of a quick estimate and a steady one: the ranks' law changes along a sorted block.
class TwoRateEstimate {
 public:
  bool code(BitCoder& coder, bool bit) {
    bit = coder.code(bit, (quick_ + steady_) / 2);
    const int target = bit ? 0xFFFF : 0x80;
    quick_ += (target - quick_) >> 4;
    steady_ += (target - steady_) >> 7;
    return bit;
  }

 private:
  int quick_ = even_odds;
  int steady_ = even_odds;
};

// Codes a symbol's class in unary, then its place in the class. Class 0 holds the digits of runs, and class c
// the ranks of c bits.
class RunSymbolModel {
 public:
  unsigned code(BitCoder& coder, unsigned symbol) {
    const unsigned rank = symbol < 2 ? 0 : symbol - 1;
    auto& is_above = is_above_[std::min(last_class_, 2U)][recent_classes_ >> 7];
    unsigned found = 0;
    while (found < 8 && is_above[found].code(coder, rank >> found != 0)) ++found;
    last_class_ = found;
    recent_classes_ += 32 * found - (recent_classes_ + 3) / 4;
    if (found == 0) return digit_[std::min(digits_++, 3U)].code(coder, symbol == 1) ? 1 : 0;
    digits_ = 0;
    unsigned known = 1;
    for (unsigned place = found - 1; place-- > 0;)
      known += known + (rank_bit_[(1 << (found - 1)) + known].code(coder, (rank >> place & 1) != 0) ? 1 : 0);
    return known + 1;
  }

 private:
  TwoRateEstimate is_above_[3][9][8];
  TwoRateEstimate digit_[4];
  TwoRateEstimate rank_bit_[256];
  unsigned last_class_ = 0;
  unsigned recent_classes_ = 0;  // a running mean in 128ths, so at most 1,024
  unsigned digits_ = 0;          // since the last rank
};

std::uint32_t code_mark_row(BitCoder& coder, std::uint32_t row, std::size_t block_size) {
  std::uint32_t known = 0;
  for (auto place = static_cast<int>(std::bit_width(block_size)); place-- > 0;)
    known += known + (coder.code((row >> place & 1) != 0, even_odds) ? 1 : 0);
  return known;
}

template <typename Symbols>
void tally(const Symbols& symbols, BwtStages::Counts& counts) {
  for (const auto symbol : symbols) ++counts[symbol];
}

// Stops once the room is full, unless the stages are wanted.
std::size_t encode_blocks(ByteView input, ByteSpan room, BwtStages* stages) {
  BitCoder coder = BitCoder::encoder(room);
  RunSymbolModel model;
  Bytes buffer(std::min(input.size(), sorted_block_size));
  for (std::size_t start = 0; start < input.size() && (stages || coder.size() < room.size());
       start += sorted_block_size) {
    report_progress(start, input.size());
    const ByteSpan block(buffer.data(), std::min(input.size() - start, sorted_block_size));
    code_mark_row(coder, sort_block(input.subspan(start, block.size()), block.data()), block.size());
    if (stages) tally(block, stages->sorted);
    move_to_front(block);
    if (stages) tally(block, stages->moved);
    const std::vector<std::uint16_t> symbols = shorten_zero_runs(block);
    if (stages) tally(symbols, stages->shortened);
    for (const std::uint16_t symbol : symbols) model.code(coder, symbol);
  }
  return coder.finish_encoding();
}

std::size_t encode_bwt(ByteView input, std::uint8_t* output) {
  return encode_blocks(input, {output, input.size() + encoder_slack}, nullptr);
}

void decode_ranks(BitCoder& coder, RunSymbolModel& model, ByteSpan ranks) {
  std::memset(ranks.data(), 0, ranks.size());
  std::size_t at = 0;
  for (int place = 0; at < ranks.size();) {
    const unsigned symbol = model.code(coder, 0);
    if (symbol < 2) {
      at += (symbol + 1) << place++;
    } else {
      ranks[at++] = symbol - 1;
      place = 0;
    }
  }
  if (at != ranks.size()) fail_damaged();
}

void decode_bwt(ByteView payload, ByteSpan output) {
  BitCoder coder = BitCoder::decoder(payload);
  RunSymbolModel model;
  for (std::size_t start = 0; start < output.size(); start += sorted_block_size) {
    report_progress(start, output.size());
    const ByteSpan block = output.subspan(start, std::min(output.size() - start, sorted_block_size));
    const std::uint32_t mark_row = code_mark_row(coder, 0, block.size());
    decode_ranks(coder, model, block);
    undo_move_to_front(block);
    unsort_block(block, mark_row);
  }
  coder.finish_decoding();
}

}  // namespace

const ByteCoder bwt_coder{encode_bwt, decode_bwt};

BwtStages bwt_stages(ByteView input) {
  BwtStages stages;
  if (!input.empty()) stages.coded_size = encode_blocks(input, {}, &stages);
  return stages;
}

}  // namespace codetree
