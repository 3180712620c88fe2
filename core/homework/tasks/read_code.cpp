// Reading the words of a code off its tree, and reading a string of digits in every way that a code allows.
#include <algorithm>

#include "analysis/classes.hpp"
#include "codes/readings.hpp"
#include "homework/answers/credit.hpp"
#include "homework/answers/keys.hpp"
#include "homework/answers/text_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/draws/given_codes.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/code_claims.hpp"
#include "homework/subjects/own_code.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/reading_lists.hpp"

namespace codetree {
namespace {

constexpr Parameter always_a_tree{
    .name = "shownAs", .kind = &kinds::layout, .role = Role::derived, .choices = parameters::layouts};
constexpr Parameter ambiguous_digits{
    .name = "digits", .kind = &kinds::digits, .role = Role::data, .size = {"length", 2, 12}};

constexpr int tree_words = 7;
constexpr std::uint64_t most_readings = 24;

// Words and readings come in no order, so each right one counts unless the teacher says otherwise.
bool counts_each_part(const Options& question) {
  return !question.has("partialCredit") || claim_credit_of(question) == Credit::parts;
}

Judgement share_of(const Options& question, std::size_t right, std::size_t parts, Message fault) {
  if (right == 0 || !counts_each_part(question)) return wrong({std::move(fault)});
  return {Rational(right, parts), "partly-correct"_code, {std::move(fault)}};
}

// A word that is the same both ways is also right when read from the leaf up.
bool has_few_palindromes(const Options& question) {
  const Codewords words = given_code(question).codewords;
  const auto is_palindrome = [](const std::string& word) {
    return std::equal(word.begin(), word.end(), word.rbegin());
  };
  return 3 * std::count_if(words.begin(), words.end(), is_palindrome) < std::ssize(words);
}

void fill_read_tree(Draft& draft) {
  draft.refuse_both("method", "codewords");
  draft.set("shownAs", "tree");
  if (!draft.has("codewords") && (draft.has("method") || draft.has("source"))) {
    fill_skewed_source(draft, tree_words);
    const CodeRequest request(draft.options());
    draft.set("codewords", model_code(draft.options(), request));
    draft.set("radix", request.signs.radix());
    draft.remove("method");
    return name_codewords(draft);
  }
  if (asks_for_random(draft["source"])) fill_skewed_source(draft, tree_words);
  const auto draw = [](Draft& attempt) {
    if (attempt.is_open("codewords")) {
      const int radix = attempt.options().radix();
      attempt.set("codewords",
                  random_prefix_code(attempt.random(), code_size(attempt, radix + tree_words - 2), radix));
      attempt.set("radix", radix);
    }
    name_weighted_code(attempt);
  };
  draft.draw_until(draw, has_few_palindromes);
}

Symbols written_words(const GivenCode& code) {
  Symbols words;
  for (const std::string& word : code.codewords) words.push_back(code.signs.write(word));
  return words;
}

Solution solve_read_tree(const Options& question) {
  const GivenCode code = given_code(question);
  const Symbols words = written_words(code);
  Notes steps;
  for (std::size_t index = 0; index < words.size(); ++index)
    steps.push_back({"step-tree-path"_code, {{"symbol", code.symbols[index]}, {"codeword", words[index]}}});
  return {Value::object({{"codewords", words}}), std::move(steps)};
}

// Only the tree's own signs will do here. A word may be left blank.
TypedCode read_tree_words(const GivenCode& code, const Value& typed) {
  TypedCode given =
      read_whole_code(typed, code.symbols, code.signs.radix(), std::vector<bool>(code.symbols.size(), true));
  for (std::string& word : given.codewords) word = read_typed_digits(given.signs.write(word), code.signs);
  given.signs = code.signs;
  return given;
}

Message echo_tree_words(const Options& question, const Value& typed) {
  const GivenCode code = given_code(question);
  return echo_code(code.symbols, read_tree_words(code, typed));
}

Judgement check_read_tree(const Options& question, const Value& answer) {
  const GivenCode code = given_code(question);
  const Codewords given = read_tree_words(code, answer["codewords"]).codewords;
  if (given == code.codewords) return correct();
  Symbols missed;
  for (std::size_t index = 0; index < given.size(); ++index) {
    if (given[index] != code.codewords[index]) missed.push_back(code.symbols[index]);
  }
  const std::size_t right = given.size() - missed.size();
  if (mirrored(given) == code.codewords)
    return share_of(question, right, given.size(), "slip-leaf-to-root"_code)
        .of_kind("slip-leaf-to-root"_code);
  return share_of(question, right, given.size(),
                  {"wrong-tree-words"_code, {{"symbols", missed}, {"count", missed.size()}}});
}

Notes tree_rules(const Options& question) {
  return {counts_each_part(question) ? "rule-right-parts"_code : "rule-all-or-nothing"_code};
}

AnswerKey tree_key(const Options& question) {
  const GivenCode code = given_code(question);
  return list_key("codewords", written_words(code), code.signs.is_plain(),
                  {"key-tree-words"_code, {{"symbols", code.symbols}}});
}

// Short and different, so that many strings have several readings.
Codewords short_words(Random& random, int count, int radix) {
  const int longest = std::max(2, static_cast<int>(ceil_log(radix, count)));
  Codewords words;
  while (std::ssize(words) < count) {
    std::string word(random.between(1, longest), '0');
    for (char& digit : word) digit = digit_char(random.between(0, radix - 1));
    if (std::find(words.begin(), words.end(), word) == words.end()) words.push_back(std::move(word));
  }
  return words;
}

// The aim is 3 or 4 readings of 9 to 11 digits. Where the teacher's data rules that out, the nearest is kept.
void fill_readings(Draft& draft) {
  constexpr int most_draws = 300;
  const bool draws_code = draft.is_open("codewords");
  const bool draws_digits = draft.is_open("digits");
  if (!draws_code) name_codewords(draft);
  if (!draws_code && !draws_digits) return;
  GivenCode code =
      draws_code ? GivenCode{{}, {}, Signs(draft.options().radix())} : given_code(draft.options());
  const int count = code_size(draft, code.signs.radix() + 3);
  const int length = draft.size(ambiguous_digits, 5);
  std::string digits =
      draws_digits ? "" : about("digits", [&] { return code.signs.read(draft["digits"].text()); });
  Random& random = draft.random();
  std::optional<int> least_gap;
  for (int draw = 0; draw < most_draws && least_gap != 0; ++draw) {
    if (draws_code) code.codewords = short_words(random, count, code.signs.radix());
    if (draws_digits) digits.clear();
    for (int word = 0; draws_digits && word < length; ++word)
      digits += code.codewords[random.below(code.codewords.size())];
    const auto found =
        static_cast<int>(std::min(Readings(code.codewords, digits).count(), most_readings + 1));
    const bool has_usual_size = !draws_digits || length != 5 || (digits.size() >= 9 && digits.size() <= 11);
    const int gap = found == 0 ? 100 : 2 * std::max({3 - found, found - 4, 0}) + (has_usual_size ? 0 : 1);
    if (least_gap && gap >= *least_gap) continue;
    least_gap = gap;
    if (draws_code) draft.set("codewords", code.codewords);
    if (draws_digits) draft.set("digits", code.signs.write(digits));
  }
  draft.set("radix", code.signs.radix());
  name_codewords(draft);
}

// In the dictionary order of the table's symbols.
std::vector<Letters> all_readings(const GivenCode& code, const Options& question) {
  return about("digits", [&] {
    const std::string digits = code.signs.read(question["digits"].text());
    if (digits.empty()) fail("missing-option"_code, {{"name", "digits"}});
    const Readings readings(code.codewords, digits);
    if (readings.count() == 0) fail("no-reading"_code, {{"position", readings.readable() + 1}});
    if (readings.count() > most_readings) fail("too-many-readings"_code, {{"maximum", most_readings}});
    std::vector<Letters> all;
    while (all.size() < readings.count()) all.push_back(readings.nth(all.size()));
    std::sort(all.begin(), all.end());
    return all;
  });
}

Symbols spelled_readings(const GivenCode& code, const std::vector<Letters>& readings) {
  Symbols texts;
  for (const Letters& reading : readings) texts.push_back(spelled_out(code.symbols, reading));
  return texts;
}

std::string cut_digits(const GivenCode& code, const Letters& reading) {
  std::string cut;
  for (const int word : reading) (cut += cut.empty() ? "" : "|") += code.signs.write(code.codewords[word]);
  return cut;
}

Solution solve_readings(const Options& question) {
  const GivenCode code = given_code(question);
  const std::vector<Letters> readings = all_readings(code, question);
  Notes steps;
  for (const Letters& reading : readings)
    steps.push_back(
        {"step-decode"_code,
         {{"codeword", cut_digits(code, reading)}, {"symbol", spelled_out(code.symbols, reading)}}});
  return {Value::object({{"texts", spelled_readings(code, readings)}}), std::move(steps)};
}

Message echo_readings(const Options& question, const Value& typed) {
  const GivenCode code = given_code(question);
  const Symbols texts = spelled_readings(code, read_typed_readings(typed, code));
  return {"read-readings"_code, {{"count", texts.size()}, {"texts", texts}}};
}

// A wrong reading counts as one more part, so that listing many does not pay.
Judgement check_readings(const Options& question, const Value& answer) {
  const GivenCode code = given_code(question);
  const std::vector<Letters> wanted = all_readings(code, question);
  std::vector<Letters> strays = read_typed_readings(answer_field(answer, "texts"), code);
  const std::size_t right = std::erase_if(
      strays, [&](const Letters& each) { return std::binary_search(wanted.begin(), wanted.end(), each); });
  if (strays.empty() && right == wanted.size()) return correct();
  if (strays.empty()) {
    return share_of(question, right, wanted.size(),
                    {"readings-missing"_code, {{"count", wanted.size() - right}}})
        .of_kind("kind-readings-missing"_code);
  }
  return share_of(question, right, wanted.size() + strays.size(),
                  {"not-a-reading"_code,
                   {{"text", excerpt(spelled_out(code.symbols, strays[0]))},
                    {"digits", excerpt(cut_digits(code, strays[0]))}}})
      .of_kind("kind-not-a-reading"_code);
}

Notes readings_rules(const Options& question) {
  return {counts_each_part(question) ? "rule-right-readings"_code : "rule-all-or-nothing"_code};
}

AnswerKey readings_key(const Options& question) {
  const GivenCode code = given_code(question);
  Symbols texts;
  for (const Letters& reading : all_readings(code, question)) texts.push_back(join(code.symbols, reading));
  const auto has_space = [](const std::string& text) { return text.find(' ') != std::string::npos; };
  if (std::any_of(texts.begin(), texts.end(), has_space)) return {.obstacle = "key-not-unique"_code};
  return list_key("texts", texts, is_caseless(code.symbols), "key-readings"_code);
}

}  // namespace

Tasks read_code_tasks() {
  using namespace parameters;
  return {
      {.name = "read-tree",
       .parameters = {codewords, symbols, radix, source, method, zero_branch, always_a_tree, claim_credit},
       .answer = {{"codewords", "codewords", echo_tree_words, tree_rules}},
       .fill = fill_read_tree,
       .solve = solve_read_tree,
       .check = check_read_tree,
       .key = tree_key},
      {.name = "readings",
       .parameters = {codewords, symbols, radix, ambiguous_digits, shown_as, claim_credit},
       .answer = {{"texts", "texts", echo_readings, readings_rules}},
       .fill = fill_readings,
       .solve = solve_readings,
       .check = check_readings,
       .key = readings_key,
       .suits = [](const Options& question) {
         return all_readings(given_code(question), question).size() > 1;
       }}};
}

}  // namespace codetree
