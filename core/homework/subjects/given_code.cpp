#include "homework/subjects/given_code.hpp"

#include "homework/kinds/lists.hpp"
#include "values/codes.hpp"
#include "values/sources.hpp"

namespace codetree {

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
