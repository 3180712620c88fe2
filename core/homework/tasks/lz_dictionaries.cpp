// The dictionaries that LZ78 and LZW build while they encode a text.
#include <algorithm>

#include "base/unicode.hpp"
#include "homework/answers/entry_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/token_tasks.hpp"

namespace codetree {
namespace {

struct AddedEntries {
  Symbols alphabet;  // what a student may type
  std::vector<Letters> phrases;
  Notes steps;
  std::size_t starting_letters = 0;  // LZW's dictionary holds them before any entry is added
  int radix = 10;

  // With signs for the spaces, which could not be seen in a list.
  Symbols written(const std::vector<Letters>& list) const {
    Symbols texts;
    for (const Letters& phrase : list) texts.push_back(with_visible_blanks(join(alphabet, phrase)));
    return texts;
  }
};

AddedEntries lz78_entries(const Options& question) {
  const Coded coded = lz78_of_text(question);
  const int first = parameters::empty_phrase_index.integer(question);
  AddedEntries added{coded.text.alphabet};
  const auto letters = coded.text.letters.begin();
  for (int token = 0; token < std::ssize(coded.tokens); ++token) {
    const bool is_new = coded.tokens[token].letter != no_letter;
    if (is_new)
      added.phrases.emplace_back(letters + coded.ends.start(token), letters + coded.ends.start(token + 1));
    added.steps.push_back({is_new ? "step-new-phrase"_code : "step-known-phrase"_code,
                           {{"entry", coded.phrase(token)},
                            {"prefix", first + coded.tokens[token].reference},
                            {"number", first + token + 1}}});
  }
  return added;
}

// Of the bytes, only the text's own and the letters count as symbols, so that digits can number the entries.
Text over_typable_bytes(const std::string& characters) {
  // An entry could end in the middle of any other character.
  about("text", [&] { return text_of_bytes(characters, 128); });
  Text text = text_of_code_points(characters);
  for (char small = 'a'; small <= 'z'; ++small) {
    const char capital = static_cast<char>(small - 'a' + 'A');
    if (characters.find(small) == std::string::npos && characters.find(capital) == std::string::npos)
      text.alphabet.emplace_back(1, small);
  }
  return text;
}

AddedEntries lzw_entries(const Options& question) {
  const Coded coded = lzw_of_text(question);
  const LzwFormat format = lzw_format_of(question);
  const Text text = starting_bytes(question) > 0 ? over_typable_bytes(question["text"].text()) : coded.text;
  AddedEntries added{text.alphabet, {}, lzw_steps(coded, format), coded.text.alphabet.size(), coded.radix};
  for (const LzwEntry& entry : format.added_entries(coded.ends))
    added.phrases.push_back(entry.letters(text.letters));
  if (added.phrases.empty()) fail("no-entries"_code, {{"parameter", "text"}});
  return added;
}

// A table of the whole dictionary starts with the alphabet, which is passed over.
std::vector<Letters> read_added(const AddedEntries& added, const Value& typed) {
  auto [phrases, is_numbered] = read_typed_entries(typed, added.alphabet, added.radix);
  const auto longer =
      std::find_if(phrases.begin(), phrases.end(), [](const Letters& phrase) { return phrase.size() > 1; });
  const auto singles = static_cast<std::size_t>(longer - phrases.begin());
  if (added.starting_letters > 0 && longer != phrases.end() &&
      (is_numbered || singles == added.starting_letters))
    phrases.erase(phrases.begin(), longer);
  return phrases;
}

Judgement judge_entries(const AddedEntries& added, const Options& question, const Value& answer) {
  const std::vector<Letters>& wanted = added.phrases;
  const std::vector<Letters> given = read_added(added, answer_field(answer, "entries"));
  if (given == wanted) return correct();
  const Alignment alignment{
      wanted.size(), given.size(), [&](std::size_t at) { return given[at] == wanted[at]; },
      [&](std::size_t at) { return given[at + given.size() - wanted.size()] == wanted[at]; }};
  const std::size_t same = alignment.right_start();
  if (same == given.size())
    return with_partial_credit(question, alignment, {"entries-too-few"_code, {{"count", same}}});
  const auto fault = [&](MessageCode code) {
    return with_partial_credit(question, alignment,
                               {code, {{"number", same + 1}, {"entry", added.written(given)[same]}}});
  };
  if (std::count(given.begin(), given.begin() + static_cast<std::ptrdiff_t>(same), given[same]) > 0)
    return fault("repeated-entry"_code).of_kind("kind-repeated-entry"_code);
  return fault(same == wanted.size() ? "entries-too-many"_code : "wrong-entry"_code);
}

Notes entry_rules(const Options& question) {
  Notes rules = long_answer_rules(question);
  if (question["text"].text().find(' ') != std::string::npos)
    rules.insert(rules.begin(), "rule-written-space"_code);
  return rules;
}

// A platform compares what is typed, so the space must have one spelling, and a keyboard's.
AnswerKey entries_key(const AddedEntries& added) {
  Symbols items;
  for (const Letters& phrase : added.phrases)
    items.push_back(replaced(join(added.alphabet, phrase), " ", "_"));
  return list_key("entries", items, is_caseless(added.alphabet), "key-entries"_code);
}

template <AddedEntries (*Find)(const Options&)>
Task entries_task(std::string_view name, const std::vector<Parameter>& own, void (*fill)(Draft&),
                  bool (*suits)(const Options&) = nullptr) {
  const auto echo = [](const Options& question, const Value& typed) {
    const AddedEntries added = Find(question);
    const Symbols entries = added.written(read_added(added, typed));
    return Message("read-entries"_code, {{"count", entries.size()}, {"entries", entries}});
  };
  const auto solve = [](const Options& question) {
    const AddedEntries added = Find(question);
    return Solution{Value::object({{"entries", added.written(added.phrases)}}), added.steps};
  };
  return {.name = name,
          .parameters = own,
          .answer = {{"entries", "entries", echo, entry_rules}},
          .fill = fill,
          .solve = solve,
          .check = [](const Options& question,
                      const Value& answer) { return judge_entries(Find(question), question, answer); },
          .key = [](const Options& question) { return entries_key(Find(question)); },
          .suits = suits};
}

}  // namespace

Tasks lz_dictionaries_tasks() {
  using namespace parameters;
  return {entries_task<lz78_entries>("lz78-dictionary", {text, alphabet, empty_phrase_index, partial_credit},
                                     fill_lz78_text),
          entries_task<lzw_entries>(
              "lzw-dictionary", {text, alphabet, first_index, bytes, reserved, hexadecimal, partial_credit},
              fill_lzw_text, reuses_entries)};
}

}  // namespace codetree
