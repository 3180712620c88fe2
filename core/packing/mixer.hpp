// Gives the chance of each decision on a byte's way down its code tree. The history of each context, the
// guess and the broad context each pick an opinion, in log-odds. These are weighed by which contexts were
// seen before and by the place in the tree, and both opinions and weights follow the gradient. WebAssembly's
// floats are the same everywhere.
#pragma once

#include "packing/histories.hpp"

namespace packing {

/// Chances are out of 2 to this power.
constexpr int chance_bits = 15;

/// The Huffman trees that turn a byte into a few decisions. web/api/mixing/code-trees.ts plants them.
struct CodeTree {
  /// 1 holds the root, and 2n and 2n + 1 the children of node n. A leaf is minus its byte.
  int16_t branches[512];
  /// The decisions that lead to each byte, from the lowest bit up.
  uint32_t paths[256];
};

class Mixer {
 public:
  CodeTree code_trees[trees::count];

  [[clang::minsize]] void start() {
    histories_.list();
    float odds = 1;
    for (int step = 0; step <= most_odds; step++, odds *= 1 + 1 / steps_per_nat) {
      const int chance = int((certain - 2) / (odds + 1)) + 1;
      chances_[most_odds - step] = chance;
      chances_[most_odds + step] = certain - chance;
    }
    for (uint32_t at = 0; at < sizeof opinions_ / sizeof(float); at++)
      opinions_[at] = at / 256 % 7 < 6 ? 1.5F * histories_.leaning(at & 255) : 0;
  }

  /// `code(chance_of_one, bit)` writes the bit or reads one in its place, and returns it. `known` is the byte
  /// to come, when packing.
  template <class Coder>
  uint32_t next(Family family, uint32_t tree, int guess, uint32_t trust, Contexts low, Contexts high,
                uint32_t known, Coder code) {
    const uint32_t salt = (tree + 1) * 0x632be5ab;
    low = (low + salt) * Contexts{0x9e3779b1, 0x85ebca6b, 0xc2b2ae35, 0x27d4eb2f};
    high = (high + salt) * Contexts{0x165667b1, 0xd3a2646d, 0xfd7046c5, 0};
    const v128_t checks =
        wasm_i16x8_shl(wasm_i16x8_shuffle(low >> 3, high >> 3, 0, 2, 4, 6, 8, 10, 12, 14), 8);
    // Text has its own half, so that the module's strings still find what the phrases taught.
    const uint32_t half = uint32_t(family == Family::Text) << place_bits;
    const uint32_t broad_home = high[2] >> (32 - broad_bits);
    low = low >> (32 - place_bits) | half;
    high = high >> (32 - place_bits) | half;

    uint32_t path = code_trees[tree].paths[known], guessed_path = code_trees[tree].paths[guess & 255];
    uint32_t guide = guess == no_guess ? unguided : trust >= sure ? whole_guess : guided;
    int node = code_trees[tree].branches[1];
    while (node > 0) {
      const bool is_whole = guide == whole_guess;
      // Whole guesses and the nodes near the root share one cache line.
      const uint32_t slot = is_whole ? uint32_t(guess) % 7 : 6 + node;
      const uint32_t set = 4 * uint32_t(family) + guide + (guide & guessed_path & (guide == guided));
      uint16_t* places[6];
      v128_t entries = ~checks;
      for_each_context([&]<int Lane> {
        places[Lane] = &entries_[(Lane < 4 ? low : high)[Lane & 3] ^ slot];
        entries = wasm_i16x8_replace_lane(entries, Lane, *places[Lane]);
      });
      const v128_t is_seen = wasm_u16x8_lt(entries ^ checks, wasm_i16x8_splat(256));
      const v128_t histories = (entries ^ checks) & is_seen;

      float* const of_set = &opinions_[7 * 256 * set];
      float* sources[8];
      for_each_context(
          [&]<int Lane> { sources[Lane] = &of_set[256 * Lane + wasm_u16x8_extract_lane(histories, Lane)]; });
      sources[6] = &of_set[256 * 6 + (guide == unguided ? 0 : trust)];
      sources[7] = &broad_opinions_[broad_home ^ slot];
      Floats first = {*sources[0], *sources[1], *sources[2], *sources[3]};
      Floats second = {*sources[4], *sources[5], *sources[6], *sources[7]};
      Floats* const by_seen = weights_by_seen_[set][wasm_i16x8_bitmask(is_seen)];
      Floats* const by_place = weights_by_place_[tree][is_whole ? 0 : least(node, 15)];
      const Floats first_weights = by_seen[0] + by_place[0] + usual_weight,
                   second_weights = by_seen[1] + by_place[1] + usual_weight;
      Floats sum = first * first_weights + second * second_weights;
      sum += __builtin_shufflevector(sum, sum, 2, 3, 0, 1);
      const int odds = rounded((sum[0] + sum[1]) * steps_per_nat);
      const int chance = chances_[most_odds + (odds < -most_odds  ? -most_odds
                                               : odds > most_odds ? most_odds
                                                                  : odds)];

      const uint32_t bit = code(chance, is_whole ? int(known) == guess : path & 1);

      for_each_context([&]<int Lane> {
        *places[Lane] = wasm_u16x8_extract_lane(checks, Lane) |
                        histories_.next[wasm_u16x8_extract_lane(histories, Lane)][bit];
      });
      const int miss = int(bit << chance_bits) - chance;
      if (__builtin_abs(miss) > negligible_miss) {
        const float error = float(miss) * (1.F / certain);
        const Floats first_step = first * error, second_step = second * error;
        by_seen[0] += first_step * seen_rate;
        by_seen[1] += second_step * seen_rate;
        by_place[0] += first_step * place_rate;
        by_place[1] += second_step * place_rate;
        first += error * opinion_rate;
        second += error * Floats{opinion_rate, opinion_rate, opinion_rate, broad_rate};
        *sources[6] = second[2];
        *sources[7] = second[3];
        for_each_context([&]<int Lane> { *sources[Lane] = (Lane < 4 ? first : second)[Lane & 3]; });
      }

      if (is_whole) {
        if (bit) return guess;
        guide = unguided;
        continue;
      }
      if (bit != (guessed_path & 1)) guide = unguided;
      guessed_path >>= 1;
      path >>= 1;
      node = code_trees[tree].branches[2 * node + bit];
    }
    return -node;
  }

 private:
  using Floats = float __attribute__((vector_size(16)));

  static constexpr int certain = 1 << chance_bits, most_odds = 2047, place_bits = 21, broad_bits = 18;
  static constexpr float steps_per_nat = 200;
  static constexpr float usual_weight = 0.4F;
  static constexpr float seen_rate = 0.008F, place_rate = 0.032F, opinion_rate = 0.01F, broad_rate = 0.15F;
  /// Not learning from smaller misses saves time and costs almost nothing.
  static constexpr int negligible_miss = 400;
  /// A family has a set of opinions for each kind of guidance. `guided` has two, by the bit guessed.
  static constexpr uint32_t unguided = 0, guided = 1, whole_guess = 3, sets = 4 * uint32_t(Family::Count);

  /// A cast would have to check its range, which is slower.
  static int rounded(float value) { return __builtin_bit_cast(int, value + 0x1.8p23F) - 0x4b400000; }

  /// Lanes must be constants.
  template <class Action>
  static void for_each_context(Action action) {
    [&]<int... Lanes> { (action.template operator()<Lanes>(), ...); }
    .template operator()<0, 1, 2, 3, 4, 5>();
  }

  Histories histories_;
  uint16_t chances_[2 * most_odds + 1];
  /// In each set, 256 for each context, then for the guess.
  float opinions_[sets * 7 * 256];
  Floats weights_by_seen_[sets][64][2];
  Floats weights_by_place_[trees::count][16][2];
  alignas(64) float broad_opinions_[1 << broad_bits];
  /// A check byte above a history. Where another context wrote last, the history is taken to be empty.
  alignas(64) uint16_t entries_[2 << place_bits];
};

}  // namespace packing
