#include "homework/draws/counted_data.hpp"

#include <algorithm>
#include <set>

#include "codes/huffman.hpp"
#include "homework/draws/laws.hpp"
#include "homework/draws/real_words.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "source/text.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

std::string letters_to_count(Random& random, int length, int symbols, int radix) {
  const std::vector<int> counts = symbols == 1 ? std::vector{length}
                                  : symbols > radix + 2 && length >= 2 * symbols
                                      ? weights_for_a_tree(random, symbols, radix, length)
                                      : random_parts(random, symbols, length);
  std::string text;
  for (int letter = 0; letter < symbols; ++letter)
    text.append(counts[letter], static_cast<char>('A' + letter));
  random.shuffle(text);
  return text;
}

std::vector<int> counts_of_capitals(const std::string& text) {
  std::vector<int> counts('Z' + 1);
  for (const char sign : text) ++counts[sign];
  std::erase(counts, 0);
  return counts;
}

// Few short texts defeat Fano, and half of those that do have one shape of tree. So texts are drawn until
// they show several shapes, each of which is as likely to be kept.
std::optional<std::string> words_to_count(Random& random, Language language, int length, int symbols) {
  constexpr int most_draws = 300;
  constexpr std::size_t wanted_shapes = 4;
  const int leaning = 4 * random.between(0, 2);
  std::set<std::vector<int>> shapes;
  std::optional<std::string> kept;
  for (int draw = 0; draw < most_draws && shapes.size() < wanted_shapes; ++draw) {
    std::optional<std::string> text = real_words(random, language, length, symbols, leaning);
    if (!text) break;
    const std::vector<int> counts = counts_of_capitals(*text);
    if (counts.size() < 7 || length > 60) return text;
    if (shapes.empty()) kept = text;
    if (!defeats_fano(counts)) continue;
    std::vector<int> shape =
        lengths_of(huffman(make_source(std::vector<BigInt>(counts.begin(), counts.end()))).codewords);
    std::sort(shape.begin(), shape.end());
    const bool is_flat = shape.front() == shape.back();
    if (!is_flat && shapes.insert(std::move(shape)).second && random.below(shapes.size()) == 0)
      kept = std::move(text);
  }
  return kept;
}

}  // namespace

bool asks_for_plain_text(const Value& parameter) {
  return !parameter["random"]["words"].is_null() || !parameter["random"]["symbols"].is_null();
}

void fill_text_to_count(Draft& draft, int symbols) {
  if (!draft.is_open("text")) return;
  Random& random = draft.random();
  const Value asked = draft["text"]["random"];
  const Options sizes(asked.is_object() ? asked : asked["none"]);
  const int block_length = std::min(parameters::block_length.integer(draft.options()), 8);
  const int usual_length = block_length == 1 ? random.between(23, 29) : 16 * block_length;
  const int length = draft.size(parameters::text, usual_length);
  // Few letters, for blocks to come more than once.
  const int usual = block_length > 1      ? (block_length == 2 ? 3 : 2)
                    : sizes.has("length") ? std::min(3 + (length + 1) / 5, 12)
                                          : 8;
  const int count =
      draft.size("text", "symbols", std::min({usual, symbols, length}), 2, std::clamp(length, 2, 26));
  const std::optional<std::string> text =
      sizes.has("words")
          ? words_to_count(random, sizes.choice<Language>("words", {"en", "fr"}), length, count)
          : letters_to_count(random, length, std::min(count, length), draft.options().radix());
  if (!text || (sizes.has("symbols") && std::ssize(text_of_code_points(*text).alphabet) != count))
    fail("no-such-words"_code, {{"length", length}, {"count", count}, {"parameter", "text"}});
  draft.set("text", *text);
}

Value in_counts(Random& random, const Value& law) {
  const Source source = read_source(law);
  const int total = std::max(random.between(40, 90), 4 * static_cast<int>(source.size()));
  Value rows = Value::array();
  for (const std::string& symbol : source.symbols) {
    const BigInt nearest = (source.weights[rows.size()] * (2 * total) + source.total) / (source.total * 2);
    rows.push(std::vector{symbol, nearest.is_zero() ? "1" : nearest.to_string()});
  }
  return rows;
}

}  // namespace codetree
