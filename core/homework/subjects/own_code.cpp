#include "homework/subjects/own_code.hpp"

#include "analysis/classes.hpp"
#include "homework/answers/typing.hpp"
#include "homework/subjects/counted_text.hpp"
#include "homework/subjects/given_code.hpp"
#include "source/blocks.hpp"
#include "values/codes.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

// Format 1 keeps the marks built on an ambiguous code, if its words at least differ.
bool is_usable(Codewords words, int radix, Format format) {
  std::erase(words, "");
  std::vector<int> ends;
  if (const CodeTree tree = tree_of(words, &ends); !find_prefix_pair(tree, ends)) return true;
  try {
    const CodeClasses classes = classify(words, radix);
    return format == Format::two ? classes.uniquely_decodable() : classes.non_singular();
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

CodeRequest::CodeRequest(const Options& question)
    : letters(read_source(question.required("source"))),
      block_length(is_counted(question) ? 1 : question.integer("blockLength", 1, 1)),
      words(block_length == 1 ? letters : block_source(letters, block_length)),
      signs(question.radix()) {}

std::vector<bool> CodeRequest::never_occur() const {
  std::vector<bool> never;
  never.reserve(words.size());
  for (const BigInt& weight : words.weights) never.push_back(weight.is_zero());
  return never;
}

TypedCode CodeRequest::read_answer(const Value& answer) const {
  return read_whole_code(answer["codewords"], words.symbols, signs.radix(), never_occur());
}

TypedCode own_code(const Options& question, const CodeRequest& request) {
  const Value& typed = question["earlier"]["codewords"];
  if (is_blank(typed)) return {Codewords(request.words.size()), request.signs, "own-code-missing"_code};
  TypedCode code =
      read_typed_codewords(typed, request.words.symbols, request.signs.radix(), request.never_occur());
  if (code.fault) code.fault = "own-code-incomplete"_code;
  if (!is_usable(code.codewords, request.signs.radix(), format_of(question))) {
    code.codewords.assign(code.codewords.size(), "");
    code.fault = "own-code-unusable"_code;
  }
  return code;
}

Codewords model_code(const Options& question, const CodeRequest& request) {
  BuildOptions options = read_build_options(question);
  options.detail = options.huffman.record_ties = false;
  Codewords words = build_code(request.words, options).codewords;
  if (options.method == Method::shannon_fano && options.huffman.zero == ZeroBranch::lighter) {
    for (std::string& word : words) {
      for (char& digit : word) digit = digit == '0' ? '1' : '0';
    }
  }
  return words;
}

Codebook codebook_of(const Options& question) {
  if (!question.has("uses")) {
    GivenCode code = given_code(question);
    return {std::move(code.symbols), std::move(code.codewords), code.signs};
  }
  const CodeRequest request(question);
  TypedCode own = own_code(question, request);
  if (own.fault) return {request.words.symbols, model_code(question, request), request.signs};
  return {request.words.symbols, std::move(own.codewords), own.signs};
}

}  // namespace codetree
