// Encoding and decoding with a symbol code.
#include <algorithm>
#include <variant>

#include "homework/answers/credit.hpp"
#include "homework/answers/keys.hpp"
#include "homework/answers/long_answers.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/given_codes.hpp"
#include "homework/draws/texts.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/given_code.hpp"
#include "homework/subjects/own_code.hpp"
#include "homework/tasks/families.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

constexpr Parameter given_digits{
    .name = "digits", .kind = &kinds::digits, .role = Role::data, .size = {"length", 1, 200}};

constexpr int usual_symbols = 8;

// With `method`, the code is built and then shown, since its labels would otherwise be the student's to
// choose.
void fill_encode(Draft& draft) {
  if (draft.has("uses")) {
    draft.set("symbols", CodeRequest(draft.options()).words.symbols);
  } else if (draft.has("method") && !draft.has("codewords")) {
    fill_skewed_source(draft, 5);
    const CodeRequest request(draft.options());
    draft.set("codewords", model_code(draft.options(), request));
    draft.set("radix", request.signs.radix());
    draft.set("method", nullptr);
    name_codewords(draft);
  } else {
    draft.refuse_both("method", "codewords");
    fill_prefix_code(draft);
  }
  fill_message(draft, usual_symbols);
}

Notes word_by_word(const Codebook& book, const std::vector<int>& entries, MessageCode step) {
  Notes steps;
  for (const int entry : entries)
    steps.push_back(
        {step, {{"symbol", book.alphabet[entry]}, {"codeword", book.signs.write(book.codewords[entry])}}});
  return steps;
}

std::vector<int> entries_of_text(const Codebook& book, const Options& question) {
  return about("text",
               [&] { return cut_into_entries(book, read_text_over(question["text"], book.alphabet, true)); });
}

Solution solve_encode(const Options& question) {
  const Codebook book = codebook_of(question);
  const std::vector<int> entries = entries_of_text(book, question);
  return {Value::object({{"digits", book.signs.write(concatenate(book.codewords, entries))}}),
          word_by_word(book, entries, "step-encode"_code)};
}

// The student's code, if it has a word for each symbol of the text; or else why it cannot serve.
std::variant<Codebook, Message> own_codebook(const Options& question) {
  const CodeRequest request(question);
  TypedCode own = own_code(question, request);
  for (const int letter : read_text_over(question["text"], request.words.symbols, true)) {
    if (own.fault && own.codewords[letter].empty())
      return Message("needs-own-code"_code, {{"cause", *own.fault}});
  }
  return Codebook{request.words.symbols, std::move(own.codewords), own.signs};
}

Notes encoding_caveats(const Options& question) {
  if (!question.has("uses")) return {};
  const auto own = own_codebook(question);
  return std::holds_alternative<Message>(own) ? Notes{std::get<Message>(own)} : Notes();
}

// A code in the student's own signs may be used in those, or in the usual digits.
std::string read_encoded(const Codebook& book, const Options& question, const Value& typed) {
  try {
    return read_typed_digits(typed, book.signs);
  } catch (const Error&) {
    if (!question.has("uses") || book.signs.is_plain()) throw;
    return read_typed_digits(typed, Signs(book.signs.radix()));
  }
}

Judgement judge_encoding(const Codebook& book, const Options& question, const Value& typed) {
  Symbols names;
  Codewords pieces;
  for (const int entry : entries_of_text(book, question)) {
    names.push_back(book.alphabet[entry]);
    pieces.push_back(book.codewords[entry]);
  }
  return judge_digits(names, pieces, read_encoded(book, question, typed), question);
}

Message echo_encoded(const Options& question, const Value& typed) {
  const Codebook book = question.has("uses")
                            ? Codebook{.signs = own_code(question, CodeRequest(question)).signs}
                            : codebook_of(question);
  return echo_digits(book.signs, book.signs.write(read_encoded(book, question, typed)));
}

// The model code's digits are right when the student's own code is not whole. Other digits are never judged
// on it, since nobody can know its labels.
Judgement check_encode(const Options& question, const Value& answer) {
  const Value& typed = answer_field(answer, "digits");
  if (!question.has("uses")) return judge_encoding(codebook_of(question), question, typed);
  const auto own = own_codebook(question);
  const Codebook* const book = std::get_if<Codebook>(&own);
  Judgement judgement =
      book != nullptr ? judge_encoding(*book, question, typed) : unreadable(std::get<Message>(own));
  if (judgement.score == 1) return judgement;
  const CodeRequest request(question);
  const TypedCode written = own_code(question, request);
  if (!written.fault) return judgement;
  const Codebook model = codebook_of(question);
  const auto agrees = [](const std::string& word, const std::string& other) {
    return word.empty() || word == other;
  };
  // Format 1 took the model's digits even against the student's own words.
  if (format_of(question) == Format::two &&
      !std::equal(written.codewords.begin(), written.codewords.end(), model.codewords.begin(), agrees))
    return judgement;
  try {
    const Notes said{{"judged-on-model"_code, {{"cause", *written.fault}}}};
    return judge_encoding(model, question, typed).score == 1 ? Judgement{1, "correct"_code, said, said}
                                                             : judgement;
  } catch (const Error&) {
    return judgement;
  }
}

AnswerKey encoding_key(const Options& question) {
  const Codebook book = codebook_of(question);
  Codewords pieces;
  for (const int entry : entries_of_text(book, question)) pieces.push_back(book.codewords[entry]);
  return digits_key("digits", pieces, book.signs);
}

void fill_decode(Draft& draft) {
  fill_prefix_code(draft);
  if (!draft.is_open("digits")) return;
  const Codebook book = codebook_of(draft.options());
  const Letters text =
      varied_letters(draft.random(), book.alphabet.size(), draft.size(given_digits, usual_symbols));
  draft.set("digits", book.signs.write(concatenate(book.codewords, text)));
}

std::vector<int> entries_of_digits(const Codebook& book, const Options& question) {
  return about("digits", [&] { return read_entries(book, book.signs.read(question["digits"].text())); });
}

Solution solve_decode(const Options& question) {
  const Codebook book = codebook_of(question);
  const std::vector<int> entries = entries_of_digits(book, question);
  return {Value::object({{"text", join(book.alphabet, entries)}}),
          word_by_word(book, entries, "step-decode"_code)};
}

Message echo_decoded(const Options& question, const Value& typed) {
  return echo_text(given_code(question).symbols, typed);
}

Judgement check_decode(const Options& question, const Value& answer) {
  const Codebook book = codebook_of(question);
  return judge_text({book.alphabet, entries_of_digits(book, question)}, question, answer);
}

AnswerKey decoding_key(const Options& question) {
  const Codebook book = codebook_of(question);
  return text_key({book.alphabet, entries_of_digits(book, question)});
}

}  // namespace

Tasks use_code_tasks() {
  using namespace parameters;
  return {{.name = "encode",
           .parameters = {source.inheritable(), codewords.inheritable(), symbols, radix.inheritable(),
                          message, uses, method, partial_credit, shown_as, zero_branch.inheritable()},
           .answer = {{"digits", "digits", echo_encoded, long_answer_rules}},
           .fill = fill_encode,
           .solve = solve_encode,
           .check = check_encode,
           .caveats = encoding_caveats,
           .key = encoding_key},
          {.name = "decode",
           .parameters = {codewords, symbols, radix, given_digits, partial_credit, shown_as},
           .answer = {{"text", "text", echo_decoded, long_answer_rules}},
           .fill = fill_decode,
           .solve = solve_decode,
           .check = check_decode,
           .key = decoding_key}};
}

}  // namespace codetree
