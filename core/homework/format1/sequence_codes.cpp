// Dictionaries, texts and tokens.
#include <algorithm>
#include <numeric>

#include "homework/format1/fills.hpp"
#include "homework/format1/generators.hpp"
#include "homework/subjects/coded_text.hpp"
#include "sequences/token_printer.hpp"
#include "values/dictionaries.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"
#include "values/tokens.hpp"

namespace codetree::format1 {
namespace {

constexpr int usual_length = 14;

// A decoding question is made by encoding a random text, which the variant must not show.
Value hidden_text_question(Draft& draft, std::string_view open) {
  Value question = Value::object({{"text", draft[open]}});
  for (const std::string& name : split_names("alphabet firstIndex window lookahead"))
    question.set(name, draft[name]);
  question.set("format", 1);
  Draft inner(question, &draft.random());
  fill_plain_text(inner);
  draft.set("alphabet", question["alphabet"]);
  return question;
}

}  // namespace

void fill_tunstall(Draft& draft) {
  if (draft.is_open("source")) fill_source(draft, "source", draft.random().between(2, 3), true);
  draft.set("radix", draft.options().radix());
  draft.set_default("length", draft.options().radix() == 2 ? 3 : 2);
}

// Half are admissible. The others have a word missing, a word that starts another, too many words, or several
// of these.
void fill_dictionary(Draft& draft) {
  draft.set("radix", draft.options().radix());
  if (draft.is_open("words")) {
    Random& random = draft.random();
    if (draft["alphabet"].is_null()) draft.set("alphabet", random.below(2) == 0 ? "ab" : "abc");
    const Symbols alphabet = read_alphabet(draft["alphabet"]);
    const int letters = read_integer(alphabet.size(), "alphabet", 2, 8);
    const std::size_t faults = random.below(2) == 0 ? 0 : 1 + random.below(7);
    const int splits = letters == 2 ? random.between(4, 6) : 3;
    Codewords words = random_prefix_code(random, 1 + splits * (letters - 1), letters);
    if ((faults & 1) != 0) words.pop_back();
    if ((faults & 2) != 0) words.push_back(words[0] + digit_char(random.between(0, letters - 1)));
    std::sort(words.begin(), words.end());
    draft.set("words", Value::list(words, [&alphabet](const std::string& digits) {
                std::string word;
                for (const char digit : digits) word += alphabet[digit_value(digit)];
                return word;
              }));
    const auto least = static_cast<int>(ceil_log(draft.options().radix(), words.size()));
    draft.set_default("length", std::max(1, least - ((faults & 4) != 0 ? 1 : 0)));
  }
  if (draft["alphabet"].is_null()) {
    const Symbols alphabet = read_dictionary(draft["words"], std::nullopt).alphabet;
    draft.set("alphabet", std::accumulate(alphabet.begin(), alphabet.end(), std::string()));
  }
  draft.set_default("length",
                    std::max<std::size_t>(1, ceil_log(draft.options().radix(), draft["words"].size())));
}

void fill_plain_text(Draft& draft) {
  if (draft["alphabet"].is_null() && draft.is_open("text"))
    draft.set("alphabet", draft.random().below(2) == 0 ? "ab" : "abc");
  if (draft["alphabet"].is_null()) {
    const Symbols alphabet = default_alphabet(read_text(draft["text"]).alphabet);
    draft.set("alphabet", std::accumulate(alphabet.begin(), alphabet.end(), std::string()));
  }
  fill_text(draft, read_alphabet(draft["alphabet"]), usual_length);
}

void fill_lz78_tokens(Draft& draft) {
  if (draft.is_open("tokens")) {
    const Value hidden = hidden_text_question(draft, "tokens");
    const Coded coded = lz78_of_text(Options(hidden));
    const auto format = bit_format(draft.options());
    draft.set("tokens", format ? format->write(coded.tokens) : coded.written());
  } else if (draft["indexWidth"].is_null()) {
    const TokenList list = read_tokens(draft["tokens"], TokenForm::pair);
    draft.set("tokens", write_tokens(list.tokens, list.alphabet, TokenForm::pair));
  } else {
    draft.set_default("alphabet", "01");
  }
}

void fill_lzw_text(Draft& draft) {
  draft.set_default("firstIndex", 0);
  fill_plain_text(draft);
}

void fill_lzw_indices(Draft& draft) {
  draft.set_default("firstIndex", 0);
  if (!draft.is_open("indices")) return;
  const Value hidden = hidden_text_question(draft, "indices");
  draft.set("indices", Value::list(lzw_of_text(Options(hidden)).tokens,
                                   [](const Token& token) { return token.reference; }));
}

void fill_lz77_text(Draft& draft) {
  draft.set("window", parameters::window.integer(draft.options()));
  draft.set("lookahead", parameters::lookahead.integer(draft.options()));
  fill_plain_text(draft);
}

void fill_lz77_tokens(Draft& draft) {
  if (draft.is_open("tokens")) {
    const Value hidden = hidden_text_question(draft, "tokens");
    return draft.set("tokens", lz77_of_text(Options(hidden)).written());
  }
  const TokenList list = read_tokens(draft["tokens"], TokenForm::triple);
  draft.set("tokens", write_tokens(list.tokens, list.alphabet, TokenForm::triple));
}

void fill_interval(Draft& draft) {
  fill_source(draft, "source", 3, true);
  const Source source = read_source(draft["source"]);
  Symbols possible;
  for (const int letter : source.support()) possible.push_back(source.symbols[letter]);
  fill_text(draft, possible, 4);
}

}  // namespace codetree::format1
