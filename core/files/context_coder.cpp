// Context mixing, after Mahoney's PAQ. Several contexts each estimate the next bit from what followed them
// before; a weighted sum of their log-odds drives the arithmetic coder, and the weights learn from its
// errors. Every constant here is part of the format.
#include <vector>

#include "files/bit_coder.hpp"

namespace codetree {
namespace {

// Log-odds are natural logarithms in 256ths. The tables are built in integers, the same on every machine.
class Logistic {
 public:
  Logistic() {
    constexpr std::uint64_t one = std::uint64_t{1} << 32;
    constexpr std::uint64_t step = 4'278'222'805;  // exp(-1/256)
    std::uint64_t odds_against = one;
    for (int log_odds = 0; log_odds <= widest; ++log_odds, odds_against = odds_against * step >> 32) {
      probabilities_[widest + log_odds] = (one << probability_bits) / (one + odds_against);
      probabilities_[widest - log_odds] = (1 << probability_bits) - probabilities_[widest + log_odds];
    }
    int log_odds = -widest;
    for (int share = 0; share < 4096; ++share) {
      while (probabilities_[widest + log_odds] < 16 * share + 8) ++log_odds;
      log_odds_[share] = static_cast<std::int16_t>(log_odds);
    }
  }

  int probability(std::int64_t log_odds) const {
    return probabilities_[widest + std::clamp<std::int64_t>(log_odds, -widest, widest)];
  }
  int log_odds(std::uint32_t probability) const { return log_odds_[probability >> 4]; }

 private:
  static constexpr int widest = 12 * 256;
  std::uint16_t probabilities_[2 * widest + 1];
  std::int16_t log_odds_[4096];
};

constexpr std::uint32_t most_seen = 255;

struct CountStep {
  std::uint16_t rate;       // 1 / (count + 1.5), in 65,536ths
  std::uint8_t confidence;  // a coarser count, from 0 to 7
  std::uint8_t next;
};

constexpr auto count_steps = [] {
  std::array<CountStep, most_seen + 1> steps{};
  for (std::uint32_t count = 0; count <= most_seen; ++count) {
    steps[count].rate = (2 << 16) / (2 * count + 3);
    steps[count].confidence = count < 4 ? count : count < 6 ? 4 : count < 12 ? 5 : count < 40 ? 6 : 7;
    steps[count].next = std::min(count + 1, most_seen);
  }
  return steps;
}();

// The frequency of 1 in some context: at first a plain mean, then one that slowly forgets.
class BitEstimate {
 public:
  std::uint32_t probability() const { return (state_ >> 16) + even_odds; }
  int count() const { return state_ & 0xFF; }
  int confidence() const { return count_steps[count()].confidence; }

  void learn(bool bit) {
    const CountStep& step = count_steps[count()];
    const std::int32_t lean = state_ >> 8;
    const std::int64_t target = bit ? (1 << 23) - 1 : -(1 << 23);
    state_ = (lean + static_cast<std::int32_t>((target - lean) * step.rate >> 16)) * 256 + step.next;
  }

 private:
  std::int32_t state_ = 0;  // the probability less 1/2 in 24 bits, then the count in 8
};

std::uint32_t mix_hash(std::uint32_t hash, std::uint32_t value) {
  hash = (hash + value + 1) * 0x9E3779B1;
  return hash ^ hash >> 15;
}

// A context's estimates for half a byte, as a binary tree that fills one line of the processor's cache.
struct alignas(64) NibbleTree {
  std::uint32_t hash = 0;
  BitEstimate nodes[15];
};

class ContextTable {
 public:
  explicit ContextTable(std::size_t file_size)
      : trees_(std::bit_ceil(std::min<std::size_t>(file_size, 1 << 16)) * 4) {}

  // A context that finds another in its place takes the place over. All places are read before any is judged,
  // so that the waits for memory overlap.
  template <std::size_t count>
  std::array<NibbleTree*, count> find(const std::array<std::uint32_t, count>& contexts, std::uint32_t known) {
    std::array<NibbleTree*, count> found;
    std::array<std::uint32_t, count> hashes;
    unsigned strangers = 0;
    for (std::size_t index = 0; index < count; ++index) {
      // The trees of one context are neighbours, mostly in one page of memory.
      hashes[index] = contexts[index] ^ known;
      found[index] = &trees_[hashes[index] & (trees_.size() - 1)];
      strangers |= (found[index]->hash != hashes[index] ? 1U : 0U) << index;
    }
    for (; strangers != 0; strangers &= strangers - 1) {
      const int index = std::countr_zero(strangers);
      *found[index] = {hashes[index]};
    }
    return found;
  }

 private:
  std::vector<NibbleTree> trees_;
};

// Follows an earlier occurrence of the last bytes, and expects what came next there.
class RepeatModel {
 public:
  explicit RepeatModel(std::size_t file_size)
      : latest_(std::bit_ceil(std::min<std::size_t>(file_size, 1 << 18))) {}

  // `hash` is that of the last bytes of `past`.
  void follow(ByteView past, std::uint32_t hash) {
    Occurrence& latest = latest_[hash & (latest_.size() - 1)];
    if (length_ > 0 && past[next_] == past.back()) {
      length_ = std::min(length_ + 1, longest);
      ++next_;
    } else {
      next_ = latest.end;
      length_ = latest.hash == hash ? 1 : 0;
    }
    latest = {hash, static_cast<std::uint32_t>(past.size())};
    expected_ = length_ > 0 ? 256 + past[next_] : 0;
  }

  // `known` is a 1 followed by the byte's bits above `place`. Estimate 0 serves when nothing is expected.
  BitEstimate& estimate(std::uint32_t known, int place) {
    return estimates_[expected_ >> (place + 1) == known ? 2 * length_ + (expected_ >> place & 1) : 0];
  }

  // From 0, for no expectation, to 3.
  int strength(std::uint32_t known, int place) const {
    if (expected_ >> (place + 1) != known) return 0;
    return length_ < 8 ? 1 : length_ < longest ? 2 : 3;
  }

 private:
  static constexpr std::uint32_t longest = 24;
  struct Occurrence {
    std::uint32_t hash, end;
  };

  std::vector<Occurrence> latest_;
  std::uint32_t next_ = 0, length_ = 0, expected_ = 0;
  BitEstimate estimates_[2 * longest + 2];
};

class ContextModel {
 public:
  [[gnu::noinline, gnu::cold]] explicit ContextModel(std::size_t file_size)
      : table_(file_size), repeat_(file_size) {
    for (auto& set : weights_) std::fill(std::begin(set), std::end(set), first_weight);
  }

  std::uint8_t code(BitCoder& coder, std::uint8_t byte) {
    std::uint32_t known = 1;
    for (int place = 7; place >= 0;) {
      const auto trees = table_.find(hashes_, known);
#pragma GCC unroll 1
      for (std::uint32_t node = 1; node < 16; --place) {
        BitEstimate* estimates[inputs];
        for (int context = 0; context < contexts; ++context)
          estimates[context] = &trees[context]->nodes[node - 1];
        estimates[contexts] = &repeat_.estimate(known, place);
        const std::uint32_t bit =
            code_bit(coder, (byte >> place & 1) != 0, estimates, weights_[repeat_.strength(known, place)])
                ? 1
                : 0;
        node += node + bit;
        known += known + bit;
      }
    }
    return static_cast<std::uint8_t>(known);
  }

  // Moves on to the byte that follows `past`. Its contexts are the last 0 to 3 bytes and the word so far,
  // whatever its case.
  void follow(ByteView past) {
    const std::uint8_t byte = past.back();
    // The hash of the last n bytes comes from that of the n - 1 before this one.
    for (int order = longest_order; order > 0; --order) orders_[order] = mix_hash(orders_[order - 1], byte);
    const bool is_letter = byte >= 0x80 || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
    const std::uint32_t word = mix_hash(word_, is_letter && byte < 0x80 ? byte | 0x20 : byte);
    word_ = is_letter ? word : 0;
    hashes_ = {0, orders_[1], orders_[2], orders_[3], mix_hash(word, 256)};
    repeat_.follow(past, orders_[longest_order]);
  }

 private:
  static constexpr int longest_order = 6;
  static constexpr int contexts = 5;
  static constexpr int inputs = contexts + 1;
  // In 65,536ths; one for each input and each confidence. No file is long enough to overflow them.
  using Weights = std::int64_t[inputs * 8];
  static constexpr int first_weight = 22'000;

  bool code_bit(BitCoder& coder, bool bit, BitEstimate* const* estimates, Weights& weights) {
    std::int64_t* chosen[inputs];
    int log_odds[inputs];
    std::int64_t sum = 0;
    for (int input = 0; input < inputs; ++input) {
      log_odds[input] = logistic_.log_odds(estimates[input]->probability());
      chosen[input] = &weights[8 * input + estimates[input]->confidence()];
      sum += *chosen[input] * log_odds[input];
    }
    const int probability = logistic_.probability(sum >> 16);
    bit = coder.code(bit, probability);
    const int error = (bit ? 1 << probability_bits : 0) - probability;
    for (int input = 0; input < inputs; ++input) {
      *chosen[input] += (error * log_odds[input] + (1 << 15)) >> 16;
      estimates[input]->learn(bit);
    }
    return bit;
  }

  Logistic logistic_;
  ContextTable table_;
  RepeatModel repeat_;
  Weights weights_[4];  // a set for each strength of the repeat
  std::uint32_t orders_[longest_order + 1] = {};
  std::uint32_t word_ = 0;
  std::array<std::uint32_t, contexts> hashes_{};
};

// Encodes a run of `content`, or decodes it into `decoded`, which is then the content. Not inlined: browsers
// optimise a function between its calls, never during one.
[[gnu::noinline]] void code_run(ContextModel& model, BitCoder& coder, ByteView content, std::size_t start,
                                std::size_t end, std::uint8_t* decoded) {
  if (start % (4 * run_size) == 0) report_progress(start, content.size());
  for (std::size_t at = start; at < end; ++at) {
    const std::uint8_t byte = model.code(coder, decoded ? 0 : content[at]);
    if (decoded) decoded[at] = byte;
    model.follow(content.first(at + 1));
  }
}

std::size_t encode_context(ByteView input, std::uint8_t* output) {
  BitCoder coder = BitCoder::encoder({output, input.size() + encoder_slack});
  ContextModel model(input.size());
  for_each_run(input.size(), [&](std::size_t start, std::size_t end) {
    code_run(model, coder, input, start, end, nullptr);
    return coder.size() < input.size();
  });
  return coder.finish_encoding();
}

void decode_context(ByteView payload, ByteSpan output) {
  BitCoder coder = BitCoder::decoder(payload);
  ContextModel model(output.size());
  for_each_run(output.size(), [&](std::size_t start, std::size_t end) {
    code_run(model, coder, output, start, end, output.data());
    return true;
  });
  coder.finish_decoding();
}

}  // namespace

const ByteCoder context_coder{encode_context, decode_context};

}  // namespace codetree
