#include "homework/format1/tables/json_grid.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "values/sources.hpp"

namespace codetree::format1 {
namespace {

Row json_row(std::size_t number, std::vector<Cell> cells, const Value& entry) {
  const auto add = [&cells](const Value& item) { cells.push_back({weight_spelling(item), true}); };
  if (entry.is_array() || entry.is_object()) {
    std::for_each(entry.items().begin(), entry.items().end(), add);
  } else {
    add(entry);
  }
  return {number, std::move(cells)};
}

}  // namespace

std::optional<Grid> json_grid(std::string_view text) {
  text = trim(text);
  if (!text.starts_with('{') && !text.starts_with('[')) return std::nullopt;
  Value json;
  try {
    json = parse_json(text);
  } catch (const Error& error) {
    // Sets such as {1, 011} look like JSON and are not.
    if (error.message.code == "limit"_code) throw;
    return std::nullopt;
  }
  Grid grid{.named = json.is_object()};
  if (json["symbols"].is_array()) {
    for (std::size_t index = 0; index < json.size(); ++index) {
      const std::string& key = json.keys()[index];
      if (key == "symbols" || key == "probabilities" || key == "codewords")
        grid.rows.push_back(json_row(1, {{key}}, json.at(index)));
    }
    grid.transpose();
    grid.named = false;
    return grid;
  }
  if (json.is_array() && json.at(0).is_object()) grid.rows.push_back(json_row(1, {}, json.at(0).keys()));
  for (std::size_t index = 0; index < json.size(); ++index) {
    Value entry = json.at(index);
    if (json.is_array() && entry.is_object()) {
      entry = Value::list(json.at(0).keys(), [&](const std::string& key) { return json.at(index)[key]; });
    }
    grid.rows.push_back(json_row(
        index + 1, json.is_object() ? std::vector<Cell>{{json.keys()[index], true}} : std::vector<Cell>(),
        entry));
  }
  return grid;
}

}  // namespace codetree::format1
