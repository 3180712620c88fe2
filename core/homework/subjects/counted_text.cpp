#include "homework/subjects/counted_text.hpp"

#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "homework/kinds/parameters.hpp"
#include "values/texts.hpp"

namespace codetree {

bool is_counted(const Options& question) { return question["derived"].at(0).text() == "source"; }

Text cut_text(const Options& question) {
  const auto length = static_cast<std::size_t>(parameters::block_length.integer(question));
  if (length == 1) return read_text(question.required("text"));
  const std::u32string signs = to_code_points(question.required("text").text());
  Value blocks = Value::array();
  for (std::size_t start = 0; start < signs.size(); start += length)
    blocks.push(to_utf8(signs.substr(start, length)));
  return read_text(blocks);
}

void count_text(Draft& draft) {
  // A student sees one é, however it was pasted.
  draft.set("text", normal_form(draft["text"].text(), NormalForm::composed));
  const Source source = about("text", [&draft] {
    const Text text = cut_text(draft.options());
    if (!draft.has("codewords")) return count_symbols(text);
    return count_symbols(draft["symbols"].is_array() ? with_alphabet(text, read_alphabet(draft["symbols"]))
                                                     : with_sorted_alphabet(text));
  });
  Value rows = Value::array();
  for (const std::string& symbol : source.symbols)
    rows.push(std::vector{symbol, source.weights[rows.size()].to_string()});
  draft.set("source", std::move(rows));
  draft.set("derived", Symbols{"source"});
}

Message counting_rule(const Options& question) {
  const int length = parameters::block_length.integer(question);
  return length == 1 ? Message("rule-counted"_code)
                     : Message("rule-counted-blocks"_code, {{"count", length}});
}

}  // namespace codetree
