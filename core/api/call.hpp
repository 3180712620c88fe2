// The public API as one function over JSON, so that native tests and fuzzers drive what WebAssembly runs.
#pragma once

#include <span>

#include "base/bytes.hpp"
#include "base/options.hpp"

namespace codetree {

// Bytes travel beside the JSON, in both directions.
struct Call {
  Value arguments;
  ByteView input;
  Bytes output;

  const Value& operator[](std::size_t index) const { return arguments.at(index); }
  Options options(std::size_t index) const { return Options(arguments.at(index)); }
  // The first argument if it is a string, and else the input bytes read as a text file.
  std::string text() const;
  // A decoder takes an encoder's result, or its bare `main` field with the `others` among the options.
  Value decoder_input(std::string_view main, std::initializer_list<std::string_view> others);
};

struct Operation {
  std::string_view name;
  Value (*run)(Call& call);
};

using Operations = std::span<const Operation>;
Operations source_operations();
Operations table_operations();
Operations code_operations();
Operations analysis_operations();
Operations dictionary_operations();
Operations lempel_ziv_operations();
Operations arithmetic_operations();
Operations match_operations();
Operations coder_operations();
Operations transform_operations();
Operations markov_operations();
Operations asymptotic_operations();
Operations homework_operations();
Operations file_operations();
Operations measure_operations();

// Those that call() knows. The page's first module has a shorter list, and so links less of the core.
std::vector<Operations> linked_operations();

struct Reply {
  std::string json;  // {"value": ...} or {"error": {"code": ..., "details": ...}}
  Bytes bytes;
};

// `arguments` is a JSON array. Bad input never throws: it is told in the reply.
Reply call(std::string_view name, std::string_view arguments, ByteView input = {});

}  // namespace codetree
