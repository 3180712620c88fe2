#include "tables/alternatives.hpp"

#include <algorithm>

#include "base/json.hpp"

namespace codetree {
namespace {

std::string data_of(Value result) { return to_json(result.set("notes", nullptr)); }

bool leads_to_a_choice(const Message& refusal) {
  return refusal.code == "two-weight-columns"_code || refusal.code == "two-codeword-columns"_code;
}

Notes sifted(const Notes& offers, TableReader read, std::string_view text, const Value& given_options,
             const Value& result) {
  // Trying each would make the time quadratic in a long table.
  constexpr std::size_t most_bytes_tried = 1 << 18;
  const bool can_try = offers.size() * text.size() <= most_bytes_tried;
  const bool has_one_column = std::count_if(offers.begin(), offers.end(), [](const Message& offer) {
                                return offer.code == "from-column"_code;
                              }) == 1;
  const std::string current = can_try && !offers.empty() && !result.is_null() ? data_of(result) : "";
  Notes kept;
  for (const Message& offer : offers) {
    const Value& change = offer.details["options"];
    const bool is_column = offer.code == "from-column"_code;
    if (is_column && has_one_column && given_options["column"].is_null()) continue;
    const Value options = (given_options.is_null() ? Value::object() : Value(given_options))
                              .set(change.keys()[0], change.at(0));
    try {
      if (!can_try || data_of(read(text, read_table_options(Options(options)))) != current)
        kept.push_back(offer);
    } catch (const Error& error) {
      // A column with a bad cell is still the one that the user may want, and then the cell is named.
      if ((offer.code == "as-reading"_code && leads_to_a_choice(error.message)) ||
          (is_column && result.is_null()))
        kept.push_back(offer);
    }
  }
  return kept;
}

}  // namespace

Value read_with_alternatives(TableReader read, std::string_view text, const Value& given_options) {
  Notes offers;
  ReadOptions options = read_table_options(Options(given_options));
  options.alternatives = &offers;
  Value result;
  try {
    result = read(text, options);
  } catch (const Error& error) {
    const Notes kept = sifted(offers, read, text, given_options, result);
    if (kept.empty()) throw;
    throw Error(error.message, {{"alternatives", kept}});
  }
  const Notes kept = sifted(offers, read, text, given_options, result);
  return std::move(result.set("alternatives", kept));
}

}  // namespace codetree
