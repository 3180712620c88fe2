#include "values/sources.hpp"

#include <algorithm>
#include <map>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/options.hpp"

namespace codetree {
namespace {

Source read_law(const Value& law, std::string_view name) {
  try {
    return read_source(law);
  } catch (const Error& error) {
    throw Error(error.message, {{"law", name}});
  }
}

bool is_bare_list(const Value& law) {
  return law["generatedSymbols"].number() != 0 || (law.is_array() && !law.at(0).is_array());
}

}  // namespace

std::string weight_spelling(const Value& weight) {
  return weight.is_string() || weight.is_number() || weight.is_null() ? weight.text() : to_json(weight);
}

std::vector<SourceRow> source_rows(const Value& source) {
  if (!source.is_object() && !source.is_array()) fail_argument("source", "expected-source"_code);
  const Value& symbols = source["symbols"];
  const Value& entries = symbols.is_array() ? symbols : source;
  limits::symbols.check(entries.size());

  std::vector<SourceRow> rows;
  rows.reserve(entries.size());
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

std::pair<Source, Source> read_two_laws(const Value& p, const Value& q) {
  Source first = read_law(p, "p");
  Source second = read_law(q, "q");
  if (first.size() == second.size() && is_bare_list(q)) second.symbols = first.symbols;
  if (first.size() == second.size() && is_bare_list(p)) first.symbols = second.symbols;
  second = aligned_with(first, second);
  return {std::move(first), std::move(second)};
}

Notes notes_of_two_laws(const Source& p, const Source& q) {
  Notes notes = p.notes;
  notes.insert(notes.end(), q.notes.begin(), q.notes.end());
  for (std::size_t index = 0; index < notes.size(); ++index)
    notes[index].details.set("law", index < p.notes.size() ? "p" : "q");
  return notes;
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
  // Blocks and counts repeat the same few weights, and reducing a fraction is the costly part.
  std::map<BigInt, Value> written;
  return stream(source.size(), [&](std::size_t index) {
    Value& probability = written[source.weights[index]];
    if (probability.is_null())
      probability = Value::serialized('"' + source.probability(index).to_string() + '"');
    return probability;
  });
}

JointLaw read_joint_law(const Value& matrix) {
  const std::vector<Value>& rows = read_list(matrix.is_object() ? matrix["matrix"] : matrix, "matrix");
  std::size_t width = 0;
  for (const Value& row : rows) width = std::max(width, read_list(row, "matrix").size());
  std::vector<SourceRow> cells;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < width; ++column) {
      cells.push_back({std::to_string(cells.size()), weight_spelling(rows[row].at(column))});
      parse_weight(cells.back().weight, {{"row", row + 1}, {"column", column + 1}});
    }
  }
  return joint_law(make_source(cells), width);
}

Value source_result(const Source& source, Value weights) {
  return Value::object({{"symbols", source.symbols},
                        {"probabilities", probabilities_value(source)},
                        {"weights", std::move(weights)},
                        {"notes", source.notes}});
}

Value written_weights(const std::vector<SourceRow>& rows) {
  return Value::list(rows, [](const SourceRow& row) { return row.weight; });
}

}  // namespace codetree
