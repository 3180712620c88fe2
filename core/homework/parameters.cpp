#include "homework/parameters.hpp"

#include <algorithm>

#include "base/number.hpp"
#include "base/unicode.hpp"
#include "codes/kraft.hpp"
#include "measures/joint.hpp"
#include "sequences/tokens.hpp"
#include "tables/code_table.hpp"
#include "tables/joint_table.hpp"
#include "tables/source_table.hpp"
#include "values/codes.hpp"
#include "values/sources.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

bool is_among(std::string_view name, std::string_view names) {
  const std::vector<std::string> list = split_names(names);
  return std::find(list.begin(), list.end(), name) != list.end();
}

Value pairs_value(const std::vector<SourceRow>& rows) {
  make_source(rows);
  return Value::list(rows, [](const SourceRow& row) { return std::vector{row.symbol, row.weight}; });
}

// A typed table of codewords may bring its symbols and weights along.
void add_code_table(Value& question, std::string_view typed) {
  const CodeTable table = read_code_table(typed);
  question.set("codewords", table.codewords);
  if (!table.symbols.empty()) question.set("symbols", table.symbols);
  std::vector<SourceRow> rows;
  for (const std::string& weight : table.weights) {
    rows.push_back({table.symbols.empty() ? generated_symbol(rows.size()) : table.symbols[rows.size()],
                    weight, rows.size() + 1});
  }
  if (!rows.empty() && question["source"].is_null()) question.set("source", pairs_value(rows));
}

Value whole_number(const Value& typed, std::string_view name) {
  const ParsedNumber number = parse_number(typed.text());
  return read_integer(typed.is_string() && number.ok() ? Value(number.value.to_double()) : typed, name, 0);
}

Value normalize_parameter(const std::string& name, const Value& value) {
  if (is_among(name, "source p q"))
    return pairs_value(value.is_string() ? read_source_table(value.text()).rows : source_rows(value));
  if (is_among(name, "codewords symbols"))
    return Value::list(read_list(value, name), [&](const Value& item) { return read_spelling(item, name); });
  if (name == "words") return read_items(value, name);
  if (name == "indices") return read_indices(value);
  if (name == "lengths") return read_lengths(value.is_string() ? Value(read_items(value, name)) : value);
  if (name == "matrix") {
    const Value matrix = value.is_string()   ? Value(read_joint_table(value.text()).matrix)
                         : value.is_object() ? value["matrix"]
                                             : value;
    read_joint_law(matrix);
    return Value::list(matrix.items(),
                       [](const Value& row) { return Value::list(row.items(), weight_spelling); });
  }
  if (is_among(name, "radix blockLength length window lookahead firstIndex"))
    return whole_number(value, name);
  if (name == "optimalCredit") read_probability(value, name);
  if (name == "tolerance") read_amount(value, name);
  return name == "tokens" ? value : Value(read_spelling(value, name));
}

}  // namespace

void check_wording(const Value& wording, std::string_view name) {
  for (const Value& text : wording.is_object() ? wording.items() : std::vector{wording}) {
    if (!text.is_null()) read_string(text, name);
  }
}

Value normalize_question(const Task& task, const Value& question) {
  const Options given(question, "question");
  check_wording(question["prompt"], "prompt");
  Value result = Value::object();
  for (const std::string& name : split_names("id task points prompt")) {
    if (given.has(name)) result.set(name, question[name]);
  }
  for (const std::string& name : split_names(task.parameters)) {
    const Value& value = question[name];
    if (value.is_null() || (value.is_string() && value.text().empty())) continue;
    try {
      if (name == "codewords" && value.is_string()) {
        add_code_table(result, value.text());
      } else {
        result.set(name, asks_for_random(value) ? value : normalize_parameter(name, value));
      }
    } catch (const Error& error) {
      throw Error(error.message, {{"parameter", name}});
    }
  }
  return result;
}

Symbols read_items(const Value& items, std::string_view name) {
  Symbols list;
  if (!items.is_string()) {
    for (const Value& item : read_list(items, name)) {
      list.emplace_back(item.is_array() ? "" : read_spelling(item, name));
      for (const Value& part : item.items()) list.back() += read_spelling(part, name);
    }
    return list;
  }
  list.emplace_back();
  for (const char32_t sign : to_code_points(items.text())) {
    if (!is_space(sign) && std::u32string_view(U",;{}[]()|").find(sign) == std::u32string_view::npos) {
      list.back() += sign == U'␣' ? " " : to_utf8(sign);
    } else if (!list.back().empty()) {
      list.emplace_back();
    }
  }
  if (list.back().empty()) list.pop_back();
  return list;
}

GivenCode given_code(const Options& question) {
  const Symbols written = read_written_codewords(question.required("codewords"));
  if (written.empty()) fail("no-rows"_code);
  const Signs signs =
      Signs::of(written, question.has("radix") ? std::optional(question.radix()) : std::nullopt);
  GivenCode code{read_items(question.required("symbols"), "symbols"), signs.read_codewords(written), signs};
  check_symbols(code.symbols);
  if (code.symbols.size() != written.size())
    fail("codeword-count"_code, {{"symbols", code.symbols.size()}, {"codewords", written.size()}});
  for (std::size_t index = 0; index < written.size(); ++index) {
    if (code.codewords[index].empty()) fail("empty-codeword"_code, {{"row", index + 1}});
  }
  return code;
}

void name_codewords(Draft& draft) {
  if (!draft["source"].is_null()) draft.set("symbols", read_source(draft["source"]).symbols);
  draft.set_default("symbols", generated_symbols(draft["codewords"].size()));
  draft.set("radix", given_code(draft.options()).signs.radix());
}

}  // namespace codetree
