#include "values/texts.hpp"

#include <unordered_map>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/options.hpp"
#include "base/text_buffer.hpp"

namespace codetree {

Text read_text(const Value& text) {
  if (text.is_string()) return text_of_code_points(text.text());
  if (!text.is_array()) fail_argument("text", "expected-text"_code);
  limits::text_length.check(text.size());
  Text result;
  std::unordered_map<std::string_view, int> ranks;
  for (const Value& item : text.items()) {
    const std::string& symbol = read_spelling(item, "text");
    const auto [rank, is_new] = ranks.emplace(symbol, static_cast<int>(ranks.size()));
    if (is_new) result.alphabet.push_back(symbol);
    result.letters.push_back(rank->second);
  }
  limits::symbols.check(result.alphabet.size());
  return result;
}

Symbols read_alphabet(const Value& alphabet) {
  if (!alphabet.is_string() && !alphabet.is_array()) fail_argument("alphabet", "expected-text"_code);
  Text text = read_text(alphabet);
  for (std::size_t index = 0; index < text.letters.size(); ++index) {
    const std::string& symbol = text.alphabet[text.letters[index]];
    if (symbol.empty()) fail("missing-symbol"_code, {{"row", index + 1}});
    if (text.letters[index] != static_cast<int>(index)) {
      fail("repeated-letter"_code, {{"symbol", excerpt(symbol)}, {"position", index + 1}});
    }
  }
  return std::move(text.alphabet);
}

Letters read_text_over(const Value& text, const Symbols& alphabet, bool split, Notes* notes) {
  return (split && text.is_string() ? split_text(text.text(), alphabet, notes)
                                    : with_alphabet(read_text(text), alphabet))
      .letters;
}

Value with_notes(Value result, const Notes& notes) {
  if (notes.empty()) return result;
  Value all = result["notes"].is_array() ? result["notes"] : Value::array();
  for (const Message& note : notes) all.push(note);
  return std::move(result.set("notes", std::move(all)));
}

SymbolWriter::SymbolWriter(const Symbols& alphabet) {
  for (const std::string& symbol : alphabet) quoted_.push_back(to_json(symbol) + ',');
}

Value SymbolWriter::list(const Letters& letters) const {
  TextBuffer json;
  json += '[';
  for (const int letter : letters) json += quoted(letter);
  if (!letters.empty()) json.truncate(json.size() - 1);
  json += ']';
  return Value::serialized(json.take());
}

Value decoded_value(const Symbols& alphabet, const Letters& letters, Value result) {
  check_spelled_length(alphabet, letters);
  result.set({{"symbols", SymbolWriter(alphabet).list(letters)}, {"text", join(alphabet, letters)}});
  return result;
}

}  // namespace codetree
