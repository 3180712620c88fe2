// What the fuzzers share. They drive the public entry point, where bad input must come back as a reply:
// an escaping exception, a sanitizer's report or a failed `require` is a finding.
#pragma once

#include <cstdlib>

#include "api/call.hpp"
#include "base/json.hpp"

namespace codetree {

inline void require(bool holds) {
  if (!holds) std::abort();
}

inline Value fuzz_call(std::string_view name, const std::vector<Value>& arguments, ByteView input = {}) {
  return parse_json(call(name, to_json(arguments), input).json);
}

// Any bytes as the well-formed text that JavaScript would send.
inline std::string text_of(ByteView bytes) {
  const Value text = fuzz_call("readText", {}, bytes)["value"]["text"];
  return text.is_string() ? text.text() : "";
}

void fuzz_tables(ByteView input);
void fuzz_digits(ByteView input);
void fuzz_numbers(ByteView input);
void fuzz_tokens(ByteView input);
void fuzz_container(ByteView input);
void fuzz_answers(ByteView input);

}  // namespace codetree
