#include "source/source_value.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/options.hpp"

namespace codetree {
namespace {

// What is neither a string nor a number is spelled out, for the message about it to quote.
std::string weight_spelling(const Value& weight) {
  return weight.is_string() || weight.is_number() || weight.is_null() ? weight.text() : to_json(weight);
}

}  // namespace

std::vector<SourceRow> source_rows(const Value& source) {
  if (!source.is_object() && !source.is_array()) fail_argument("source", "expected-source"_code);
  const Value& symbols = source["symbols"];
  const Value& entries = symbols.is_array() ? symbols : source;
  limits::symbols.check(entries.size());

  std::vector<SourceRow> rows;
  for (std::size_t index = 0; index < entries.size(); ++index) {
    const Value& entry = entries.at(index);
    if (symbols.is_array()) {
      rows.push_back({read_spelling(entry, "symbols"), weight_spelling(source["probabilities"].at(index))});
    } else if (source.is_object()) {
      rows.push_back({source.keys()[index], weight_spelling(entry)});
    } else if (entry.is_array() && entry.size() <= 2) {
      rows.push_back({entry.at(0).text(), weight_spelling(entry.at(1))});
    } else {
      rows.push_back({generated_symbol(index), weight_spelling(entry)});
    }
    rows.back().row = index + 1;
  }
  return rows;
}

Source read_source(const Value& source) {
  Source result = make_source(source_rows(source));
  // An earlier result already sums to 1; the fact that it was scaled must not get lost on the way.
  for (const Value& note : source["notes"].items()) {
    if (note["code"].text() == "normalized" && result.notes.empty()) {
      result.notes.push_back({"normalized"_code, {{"sum", note["sum"]}}});
    }
  }
  return result;
}

Notes with_zero_weight_notes(const Source& source) {
  Notes notes = source.notes;
  for (std::size_t index = 0; index < source.size(); ++index) {
    if (source.weights[index].is_zero())
      notes.push_back({"zero-weight"_code, {{"symbol", source.symbols[index]}, {"row", index + 1}}});
  }
  return notes;
}

Value probabilities_value(const Source& source) {
  return stream(source.size(), [&](std::size_t index) { return source.probability(index); });
}

}  // namespace codetree
