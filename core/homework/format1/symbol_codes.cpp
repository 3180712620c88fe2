// Sources and codes.
#include <algorithm>

#include "analysis/classes.hpp"
#include "base/limits.hpp"
#include "codes/kraft.hpp"
#include "homework/format1/fills.hpp"
#include "homework/format1/generators.hpp"
#include "homework/subjects/given_code.hpp"
#include "homework/subjects/own_code.hpp"
#include "values/sources.hpp"

namespace codetree::format1 {
namespace {

enum class Rung { singular, ambiguous, decodable, prefix_free };

// A code on that rung of the ladder and no higher, whose test and witness are short enough to do by hand.
Codewords random_code_on(Rung rung, Random& random, int count, int radix) {
  const int longest = static_cast<int>(ceil_log(radix, count)) + 1;
  for (;;) {
    // A prefix code read backwards is uniquely decodable. The spare word keeps Kraft's sum from telling.
    Codewords words = rung == Rung::ambiguous ? random_words(random, count, radix, longest)
                                              : random_prefix_code(random, count + 1, radix);
    words.resize(count);
    if (rung == Rung::singular) words[0] = words[1];
    if (rung == Rung::decodable) {
      for (std::string& word : words) std::reverse(word.begin(), word.end());
    }
    random.shuffle(words);
    if (rung == Rung::singular || rung == Rung::prefix_free) return words;
    const CodeClasses classes = classify(words, radix);
    const bool fits = rung == Rung::ambiguous ? classes.ambiguity && classes.ambiguity->digits.size() <= 8
                                              : !classes.prefix_free();
    if (fits && dangling_sets(words).sets.size() <= 4) return words;
  }
}

void fill_code(Draft& draft, Rung lowest, Rung highest) {
  if (draft.is_open("codewords")) {
    const int radix = draft.options().integer("radix", 2, 2, 4);
    const int count = draft.size("codewords", "symbols", radix + 3, radix + 2, 8);
    const auto rung =
        static_cast<Rung>(draft.random().between(static_cast<int>(lowest), static_cast<int>(highest)));
    draft.set("codewords", random_code_on(rung, draft.random(), count, radix));
    draft.set("radix", radix);
  }
  name_codewords(draft);
}

bool builds_on_another(const Draft& draft) { return !draft["uses"].is_null(); }

void fill_prefix_code(Draft& draft) {
  if (builds_on_another(draft)) return draft.set("symbols", CodeRequest(draft.options()).words.symbols);
  if (asks_for_random(draft["source"])) fill_source(draft, "source", 5);
  if (draft.is_open("codewords")) {
    const int radix = draft.options().radix();
    const auto named = static_cast<int>(std::max(draft["source"].size(), draft["symbols"].size()));
    const int count = named > 0 ? std::max(2, named) : draft.size("codewords", "symbols", radix + 3, 2, 26);
    draft.set("codewords", random_prefix_code(draft.random(), count, radix));
    draft.set("radix", radix);
  }
  name_codewords(draft);
}

}  // namespace

void fill_code_request(Draft& draft) {
  const int radix = draft.options().radix();
  const bool on_blocks = draft.options().integer("blockLength", 1, 1) > 1;
  fill_source(draft, "source", on_blocks ? 2 : std::min(radix + 4, 26), on_blocks);
  draft.set("radix", radix);
  const CodeRequest request(draft.options());
  limits::answer_bytes.check(request.words.size() * 16);
  draft.set("symbols", request.words.symbols);
}

void fill_lengths(Draft& draft) {
  const int radix = draft.options().radix();
  if (draft.is_open("lengths")) {
    Random& random = draft.random();
    const int count = draft.size("lengths", "symbols", radix + 4, radix + 1, 40);
    const bool possible = random.below(2) == 0;
    std::vector<int> lengths = lengths_of(random_prefix_code(random, count, radix));
    if (possible && random.below(2) == 0) ++lengths[0];
    while (!possible && kraft_sum(lengths, radix) <= 1) {
      int& length = lengths[random.below(lengths.size())];
      length = std::max(1, length - 1);
    }
    draft.set("lengths", lengths);
  }
  draft.set("radix", radix);
  draft.set("symbols", generated_symbols(draft["lengths"].size()));
}

void fill_classify(Draft& draft) { fill_code(draft, Rung::singular, Rung::prefix_free); }
void fill_ambiguous_string(Draft& draft) { fill_code(draft, Rung::ambiguous, Rung::ambiguous); }
void fill_sardinas_patterson(Draft& draft) { fill_code(draft, Rung::ambiguous, Rung::decodable); }

void fill_encode(Draft& draft) {
  fill_prefix_code(draft);
  const Codebook book = codebook_of(draft.options());
  Symbols usable;
  for (std::size_t symbol = 0; symbol < book.alphabet.size(); ++symbol) {
    if (!book.codewords[symbol].empty()) usable.push_back(book.alphabet[symbol]);
  }
  fill_text(draft, usable, 6);
}

void fill_decode(Draft& draft) {
  fill_prefix_code(draft);
  if (!draft.is_open("digits")) return;
  const Codebook book = codebook_of(draft.options());
  const Letters text =
      random_letters(draft.random(), book.alphabet.size(), draft.size("digits", "length", 6, 1, 200));
  draft.set("digits", book.signs.write(concatenate(book.codewords, text)));
}

// Without codewords, the question is about Huffman's code for the source.
void fill_measured_code(Draft& draft) {
  const bool has_code = !draft["codewords"].is_null();
  const bool wholly_open = !has_code && draft["source"].is_null();
  const auto count = static_cast<int>(draft["codewords"].is_array() ? draft["codewords"].size() : 5);
  fill_source(draft, "source", std::clamp(count, 2, 26));
  if (has_code || wholly_open || builds_on_another(draft)) return fill_prefix_code(draft);
  draft.set("radix", draft.options().radix());
}

void fill_any_code(Draft& draft) {
  if (!builds_on_another(draft) && draft.is_open("codewords")) {
    const int radix = draft.options().radix();
    const int count = draft["source"].is_array() ? static_cast<int>(draft["source"].size())
                                                 : draft.size("codewords", "symbols", 5, 2, 26);
    if (asks_for_random(draft["source"])) draft.set("source", nullptr);
    draft.set("codewords",
              random_words(draft.random(), count, radix, static_cast<int>(ceil_log(radix, count)) + 1));
    draft.set("radix", radix);
  }
  fill_prefix_code(draft);
}

}  // namespace codetree::format1
