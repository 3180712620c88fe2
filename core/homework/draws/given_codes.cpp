#include "homework/draws/given_codes.hpp"

#include <algorithm>

#include "homework/draws/laws.hpp"
#include "homework/draws/trees.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/given_code.hpp"

namespace codetree {

int code_size(const Draft& draft, int usual) {
  for (const std::string_view name : {"source", "symbols", "codewords"}) {
    if (draft[name].is_array()) return static_cast<int>(std::clamp<std::size_t>(draft[name].size(), 2, 50));
  }
  return draft.size(parameters::codewords, usual);
}

void fill_skewed_source(Draft& draft, int usual) {
  if (!draft.is_open("source")) return;
  const int count = draft.size(parameters::source, code_size(draft, usual));
  draft.set("source",
            law_of_parts(skewed_parts(draft.random(), count, 100, 100 / count + 5, count > 8 ? 30 : 80)));
}

void fill_prefix_code(Draft& draft) {
  const int radix = draft.options().radix();
  if (asks_for_random(draft["source"])) fill_skewed_source(draft, radix + 3);
  if (draft.is_open("codewords")) {
    draft.set("codewords", random_prefix_code(draft.random(), code_size(draft, radix + 3), radix));
    draft.set("radix", radix);
  }
  name_codewords(draft);
}

}  // namespace codetree
