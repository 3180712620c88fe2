// LZ78, LZW and LZ77, each both ways.
#include <algorithm>
#include <functional>
#include <numeric>

#include "homework/answers.hpp"
#include "homework/generators.hpp"
#include "homework/tasks/tasks.hpp"
#include "sequences/lz77.hpp"
#include "sequences/lz78.hpp"
#include "sequences/lzw.hpp"
#include "sequences/token_printer.hpp"
#include "values/texts.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

constexpr int usual_length = 14;

// A text with its tokens, whichever of the two the question gave. LZW's indices are the tokens' references.
struct Coded {
  Text text;
  Tokens tokens;
  PhraseEnds ends;
  TokenForm form;

  std::string phrase(int token) const {
    return join(text.alphabet,
                {text.letters.begin() + ends.start(token), text.letters.begin() + ends.start(token + 1)});
  }
  std::string written(const Token& token) const { return write_tokens({token}, text.alphabet, form); }
  std::string written() const {
    std::string all;
    for (const Token& token : tokens) all += (all.empty() ? "" : " ") + written(token);
    return all;
  }
  Notes steps(MessageCode step) const {
    Notes list;
    for (int index = 0; index < std::ssize(tokens); ++index)
      list.push_back({step, {{"symbol", phrase(index)}, {"codeword", written(tokens[index])}}});
    return list;
  }
};

void fill_plain_text(Draft& draft) {
  if (draft["alphabet"].is_null() && draft.is_open("text"))
    draft.set("alphabet", draft.random().below(2) == 0 ? "ab" : "abc");
  if (draft["alphabet"].is_null()) {
    const Symbols alphabet = default_alphabet(read_text(draft["text"]).alphabet);
    draft.set("alphabet", std::accumulate(alphabet.begin(), alphabet.end(), std::string()));
  }
  fill_text(draft, read_alphabet(draft["alphabet"]), usual_length);
}

Text given_text(const Options& question) {
  return with_alphabet(read_text(question["text"]), read_alphabet(question["alphabet"]));
}

// A decoding question is made by encoding a random text, which the variant must not show.
Value hidden_text_question(Draft& draft, std::string_view open) {
  Value question = Value::object({{"text", draft[open]}});
  for (const std::string& name : split_names("alphabet firstIndex window lookahead"))
    question.set(name, draft[name]);
  Draft inner(question, &draft.random());
  fill_plain_text(inner);
  draft.set("alphabet", question["alphabet"]);
  return question;
}

Tokens tokens_of_indices(const std::vector<int>& indices) {
  Tokens tokens;
  for (const int index : indices) tokens.push_back({index});
  return tokens;
}

// `accepts` may allow a token other than the model's.
Judgement judge_tokens(const Coded& right, const Tokens& given,
                       const std::function<bool(int)>& accepts = {}) {
  for (int index = 0; index < std::ssize(right.tokens); ++index) {
    const Fields place = {{"token", index + 1}, {"position", right.ends.start(index) + 1}};
    if (index == std::ssize(given))
      return wrong(
          {{index + 1 == std::ssize(right.tokens) ? "slip-last-phrase"_code : "tokens-too-few"_code, place}});
    if (given[index] == right.tokens[index] || (accepts && accepts(index))) continue;
    const bool is_short = right.form == TokenForm::triple && given[index].length < right.tokens[index].length;
    return wrong({{is_short ? "match-too-short"_code : "wrong-token"_code, place}});
  }
  return given.size() > right.tokens.size()
             ? wrong({{"tokens-too-many"_code, {{"token", right.tokens.size() + 1}}}})
             : correct();
}

// A last symbol such as ε or -, which is not a letter of the text, means "none".
Tokens read_answer_tokens(const Value& answer, const Symbols& alphabet, TokenForm form) {
  TokenList list = read_tokens(answer_field(answer, "tokens"), form);
  if (!list.tokens.empty() && list.tokens.back().letter != no_letter) {
    const std::string& last = list.alphabet[list.tokens.back().letter];
    const Symbols nothing = split_names("ε ϵ λ - – _ # ø Ø");
    if (std::count(nothing.begin(), nothing.end(), last) > std::count(alphabet.begin(), alphabet.end(), last))
      list.tokens.back().letter = no_letter;
  }
  return tokens_over(list, alphabet);
}

template <Coded (*Find)(const Options&)>
Solution solve_decoding(const Options& question) {
  const Coded coded = Find(question);
  return {Value::object({{"text", join(coded.text.alphabet, coded.text.letters)}}),
          coded.steps("step-decode"_code)};
}

template <Coded (*Find)(const Options&)>
Judgement check_decoding(const Options& question, const Value& answer) {
  const Coded coded = Find(question);
  return judge_text(coded.text.alphabet, coded.text.letters, answer);
}

// With `indexWidth`, an LZ78 question is about bits, not pairs.
std::optional<Lz78Format> bit_format(const Options& question) {
  if (!question.has("indexWidth")) return std::nullopt;
  return Lz78Format{question.choice<IndexWidth>("indexWidth", {"fixed", "growing"}),
                    read_alphabet(question["alphabet"]).size()};
}

Coded lz78_of_text(const Options& question) {
  Text text = given_text(question);
  const Tokens tokens = lz78_encode(text.letters);
  return {std::move(text), tokens, lz78_ends(tokens), TokenForm::pair};
}

Solution solve_lz78(const Options& question) {
  const Coded coded = lz78_of_text(question);
  const auto format = bit_format(question);
  Solution solution{Value::object({{"tokens", format ? format->write(coded.tokens) : coded.written()}}),
                    coded.steps("step-encode"_code)};
  if (format) {
    Value widths = Value::array();
    while (widths.size() < coded.tokens.size())
      widths.push(format->index_bits(widths.size() + 1, coded.tokens.size()));
    solution.steps.push_back(
        {"step-bit-widths"_code, {{"widths", std::move(widths)}, {"letterBits", format->letter_bits()}}});
  }
  return solution;
}

Judgement check_lz78(const Options& question, const Value& answer) {
  const Coded coded = lz78_of_text(question);
  const auto format = bit_format(question);
  if (!format) return judge_tokens(coded, read_answer_tokens(answer, coded.text.alphabet, TokenForm::pair));
  const std::string bits = format->write(coded.tokens);
  Symbols phrases;
  Codewords pieces;
  for (std::size_t at = 0; pieces.size() < coded.tokens.size(); at += pieces.back().size()) {
    phrases.push_back(coded.phrase(static_cast<int>(pieces.size())));
    pieces.push_back(
        bits.substr(at, format->index_bits(phrases.size(), coded.tokens.size()) + format->letter_bits()));
  }
  return judge_digits(phrases, pieces, Signs(2), answer_field(answer, "tokens"));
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

Coded lz78_of_tokens(const Options& question) {
  const auto format = bit_format(question);
  const TokenList list =
      format ? TokenList{format->read(Signs(2).read(read_string(question["tokens"], "tokens")), std::nullopt),
                         read_alphabet(question["alphabet"])}
             : read_tokens(question["tokens"], TokenForm::pair);
  return {{list.alphabet, lz78_decode(list.tokens)}, list.tokens, lz78_ends(list.tokens), TokenForm::pair};
}

LzwFormat lzw_format_of(const Options& question) {
  return {static_cast<int>(read_alphabet(question.required("alphabet")).size()),
          question.integer("firstIndex", 0, 0, 1'000'000)};
}

void fill_lzw_text(Draft& draft) {
  draft.set_default("firstIndex", 0);
  fill_plain_text(draft);
}

Coded lzw_of_text(const Options& question) {
  Text text = given_text(question);
  const std::vector<int> indices = lzw_format_of(question).encode(text.letters);
  return {std::move(text), tokens_of_indices(indices), lzw_format_of(question).ends(indices),
          TokenForm::index};
}

Solution solve_lzw(const Options& question) {
  const Coded coded = lzw_of_text(question);
  const LzwFormat format = lzw_format_of(question);
  Notes steps = coded.steps("step-encode"_code);
  auto step = steps.begin();
  for (const LzwEntry& entry : format.added_entries(coded.ends)) {
    step->code = "step-lzw"_code;
    step->details.set(
        {{"entry", join(coded.text.alphabet, entry.letters(coded.text.letters))}, {"number", entry.index}});
    ++step;
  }
  return {Value::object({{"indices", coded.written()}}), std::move(steps)};
}

Judgement check_lzw(const Options& question, const Value& answer) {
  const Coded coded = lzw_of_text(question);
  const Tokens given = tokens_of_indices(read_indices(answer_field(answer, "indices")));
  for (const int shift : {1, -1}) {
    const auto is_shifted = [shift](const Token& typed, const Token& right) {
      return typed.reference == right.reference + shift;
    };
    if (std::equal(given.begin(), given.end(), coded.tokens.begin(), coded.tokens.end(), is_shifted)) {
      return wrong({{"slip-first-index"_code, {{"first", lzw_format_of(question).first_index}}}});
    }
  }
  return judge_tokens(coded, given);
}

void fill_lzw_indices(Draft& draft) {
  draft.set_default("firstIndex", 0);
  if (!draft.is_open("indices")) return;
  const Value hidden = hidden_text_question(draft, "indices");
  draft.set("indices", Value::list(lzw_of_text(Options(hidden)).tokens,
                                   [](const Token& token) { return token.reference; }));
}

Coded lzw_of_indices(const Options& question) {
  const std::vector<int> indices = read_indices(question["indices"]);
  const LzwFormat format = lzw_format_of(question);
  return {{read_alphabet(question["alphabet"]), format.decode(indices)},
          tokens_of_indices(indices),
          format.ends(indices),
          TokenForm::index};
}

int window_of(const Options& question) { return question.integer("window", 8, 1); }
int lookahead_of(const Options& question) { return question.integer("lookahead", 5, 1); }

void fill_lz77_text(Draft& draft) {
  draft.set("window", window_of(draft.options()));
  draft.set("lookahead", lookahead_of(draft.options()));
  fill_plain_text(draft);
}

Coded lz77_of_text(const Options& question) {
  Text text = given_text(question);
  const Tokens tokens = lz77_encode(text.letters, window_of(question), lookahead_of(question));
  return {std::move(text), tokens, lz77_ends(tokens), TokenForm::triple};
}

Solution solve_lz77(const Options& question) {
  const Coded coded = lz77_of_text(question);
  return {Value::object({{"tokens", coded.written()}}), coded.steps("step-encode"_code)};
}

// Any of the longest matches in the window is right, not only the nearest.
Judgement check_lz77(const Options& question, const Value& answer) {
  const Coded coded = lz77_of_text(question);
  const Tokens given = read_answer_tokens(answer, coded.text.alphabet, TokenForm::triple);
  return judge_tokens(coded, given, [&](int index) {
    const auto [distance, length, letter] = given[index];
    const int start = coded.ends.start(index);
    if (length != coded.tokens[index].length || letter != coded.tokens[index].letter) return false;
    const auto phrase = coded.text.letters.begin() + start;
    return length > 0 && distance >= 1 && distance <= std::min(start, window_of(question)) &&
           std::equal(phrase, phrase + length, phrase - distance);
  });
}

void fill_lz77_tokens(Draft& draft) {
  if (draft.is_open("tokens")) {
    const Value hidden = hidden_text_question(draft, "tokens");
    return draft.set("tokens", lz77_of_text(Options(hidden)).written());
  }
  const TokenList list = read_tokens(draft["tokens"], TokenForm::triple);
  draft.set("tokens", write_tokens(list.tokens, list.alphabet, TokenForm::triple));
}

Coded lz77_of_tokens(const Options& question) {
  const TokenList list = read_tokens(question["tokens"], TokenForm::triple);
  return {{list.alphabet, lz77_decode(list.tokens)}, list.tokens, lz77_ends(list.tokens), TokenForm::triple};
}

}  // namespace

const Task lz78_encode_task{"lz78-encode", "text alphabet indexWidth", "tokens", fill_plain_text, solve_lz78,
                            check_lz78};
const Task lz78_decode_task{"lz78-decode",    "tokens alphabet indexWidth",   "text",
                            fill_lz78_tokens, solve_decoding<lz78_of_tokens>, check_decoding<lz78_of_tokens>};
const Task lzw_encode_task{"lzw-encode", "text alphabet firstIndex", "indices", fill_lzw_text, solve_lzw,
                           check_lzw};
const Task lzw_decode_task{"lzw-decode",     "indices alphabet firstIndex",  "text",
                           fill_lzw_indices, solve_decoding<lzw_of_indices>, check_decoding<lzw_of_indices>};
const Task lz77_encode_task{
    "lz77-encode", "text alphabet window lookahead", "tokens", fill_lz77_text, solve_lz77, check_lz77};
const Task lz77_decode_task{"lz77-decode",
                            "tokens alphabet",
                            "text",
                            fill_lz77_tokens,
                            solve_decoding<lz77_of_tokens>,
                            check_decoding<lz77_of_tokens>};

}  // namespace codetree
