#include "homework/subjects/given_code.hpp"

#include <algorithm>
#include <map>

#include "homework/kinds/lists.hpp"
#include "values/codes.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

// A code's table may list the source's symbols in another order.
void pair_by_name(Draft& draft, const Symbols& symbols) {
  std::map<std::string, Value> word_of;
  for (std::size_t row = 0; row < draft["symbols"].size(); ++row)
    word_of[draft["symbols"].at(row).text()] = draft["codewords"].at(row);
  const auto is_named = [&word_of](const std::string& symbol) { return word_of.contains(symbol); };
  if (symbols.size() == draft["codewords"].size() && std::all_of(symbols.begin(), symbols.end(), is_named))
    draft.set("codewords",
              Value::list(symbols, [&word_of](const std::string& symbol) { return word_of[symbol]; }));
}

}  // namespace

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
  if (!draft["source"].is_null()) {
    const Symbols symbols = read_source(draft["source"]).symbols;
    if (format_of(draft.options()) != Format::one) pair_by_name(draft, symbols);
    draft.set("symbols", symbols);
  }
  draft.set_default("symbols", generated_symbols(draft["codewords"].size()));
  draft.set("radix", given_code(draft.options()).signs.radix());
}

}  // namespace codetree
