#include "values/lzw_options.hpp"

#include "base/json.hpp"
#include "base/options.hpp"
#include "base/unicode.hpp"
#include "sequences/token_parser.hpp"
#include "values/tokens.hpp"

namespace codetree {

int read_byte_count(const Value& bytes) {
  if (bytes.text() == "ascii") return 128;
  if (!bytes.is_null() && !bytes.is_boolean()) fail_argument("bytes", "expected-byte-start"_code);
  return bytes.number() != 0 ? 256 : 0;
}

std::vector<int> read_indices_in(const Value& indices, int radix) {
  if (radix == 10 && !indices.at(0).is_string()) return read_indices(indices);
  std::string typed = indices.text();
  if (!indices.is_string()) {
    for (const Value& index : read_list(indices, "indices"))
      (typed += index.is_string() ? index.text() : to_json(index)) += ' ';
  }
  return parse_indices(typed, radix);
}

Value with_text_of_bytes(Value result, const std::vector<int>& bytes) {
  if (const std::string text(bytes.begin(), bytes.end()); is_valid_utf8(text)) result.set("text", text);
  return result;
}

}  // namespace codetree
