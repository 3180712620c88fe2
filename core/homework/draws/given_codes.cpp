#include "homework/draws/given_codes.hpp"

#include <algorithm>

#include "homework/draws/laws.hpp"
#include "homework/draws/texts.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/counted_text.hpp"
#include "homework/subjects/given_code.hpp"
#include "homework/subjects/own_code.hpp"

namespace codetree {

int code_size(const Draft& draft, int usual) {
  for (const std::string_view name : {"source", "symbols", "codewords"}) {
    if (draft[name].is_array()) return static_cast<int>(std::clamp<std::size_t>(draft[name].size(), 2, 50));
  }
  return draft.size(parameters::codewords, usual);
}

void fill_skewed_source(Draft& draft, int usual) {
  if (!draft.is_open("source")) return;
  const int count = draft.size(parameters::source, code_size(draft, usual));
  const Value law =
      law_of_parts(skewed_parts(draft.random(), count, 100, 100 / count + 5, count > 8 ? 30 : 80));
  const Value& names = draft["symbols"];
  if (names.size() != law.size()) return draft.set("source", law);
  Value named = Value::array();
  for (const Value& row : law.items()) named.push(std::vector{names.at(named.size()), row.at(1)});
  draft.set("source", named);
}

void fill_prefix_code(Draft& draft) {
  const int radix = draft.options().radix();
  if (asks_for_random(draft["source"])) fill_skewed_source(draft, radix + 3);
  if (draft.is_open("codewords")) {
    draft.set("codewords", random_prefix_code(draft.random(), code_size(draft, radix + 3), radix));
    draft.set("radix", radix);
  }
  name_codewords(draft);
}

bool fill_built_code(Draft& draft, bool source_implies_it) {
  if (draft.has("uses")) {
    draft.set("symbols", CodeRequest(draft.options()).words.symbols);
    return true;
  }
  const int block_length = parameters::block_length.integer(draft.options());
  draft.refuse_both("method", "codewords");
  if (block_length > 1 && !is_counted(draft.options())) draft.refuse_both("blockLength", "codewords");
  if (draft.has("codewords") ||
      !(draft.has("method") || block_length > 1 || (source_implies_it && draft.has("source"))))
    return false;
  fill_skewed_source(draft, block_length > 2 ? 2 : block_length > 1 ? 3 : 6);
  draft.set("radix", draft.options().radix());
  return true;
}

void fill_measured_code(Draft& draft) {
  if (fill_built_code(draft, true)) return;
  fill_skewed_source(draft, 5);
  fill_prefix_code(draft);
}

void fill_message(Draft& draft, int usual_length) {
  if (!draft.is_open("text")) return;
  const Codebook book = codebook_of(draft.options());
  Symbols usable;
  for (std::size_t symbol = 0; symbol < book.alphabet.size(); ++symbol) {
    if (!book.codewords[symbol].empty()) usable.push_back(book.alphabet[symbol]);
  }
  draft.set("text", as_message(usable, varied_letters(draft.random(), usable.size(),
                                                      draft.size(parameters::message, usual_length))));
}

}  // namespace codetree
