#include "homework/subjects/own_code.hpp"

#include "homework/answers/answers.hpp"
#include "homework/kinds/lists.hpp"
#include "homework/subjects/given_code.hpp"
#include "source/blocks.hpp"
#include "values/codes.hpp"
#include "values/sources.hpp"

namespace codetree {

CodeRequest::CodeRequest(const Options& question)
    : letters(read_source(question.required("source"))),
      block_length(question.integer("blockLength", 1, 1)),
      words(block_source(letters, block_length)),
      signs(question.radix()) {}

Codewords CodeRequest::read_answer(const Value& answer) const {
  std::vector<bool> never_occurs;
  never_occurs.reserve(words.size());
  for (const BigInt& weight : words.weights) never_occurs.push_back(weight.is_zero());
  return read_answer_codewords(answer, words.symbols, signs, never_occurs);
}

void inherit_code(Value& question, const Value& other) {
  const std::string& task = other["task"].text();
  if (question["task"].text() == "encode" && other["blockLength"].number() > 1) {
    fail("cannot-build-on"_code, {{"other", other["id"]}, {"parameter", "uses"}});
  }
  question.set({{"source", other["source"]},
                {"radix", other["radix"]},
                {"blockLength", other["blockLength"]},
                {"method", task == "optimal-code" ? "huffman" : task},
                {"codewords", nullptr},
                {"symbols", nullptr}});
}

Codewords code_in_question(const Options& question) {
  if (question.has("ownCodewords")) return read_items(question["ownCodewords"], "codewords");
  if (question.has("codewords")) return given_code(question).codewords;
  BuildOptions options = read_build_options(question);
  options.detail = options.huffman.record_ties = false;
  return build_code(CodeRequest(question).words, options).codewords;
}

Value with_own_code(Value question, const Value& earlier) {
  if (question["uses"].is_null() || is_blank(earlier)) return question;
  const CodeRequest request{Options(question)};
  try {
    const Codewords own = request.read_answer(earlier);
    question.set("ownCodewords", own);
  } catch (const Error&) {
    question.set("ownCodewords", nullptr);
  }
  return question;
}

Codebook codebook_of(const Options& question) {
  if (question.has("uses"))
    return {CodeRequest(question).letters.symbols, code_in_question(question), Signs(question.radix())};
  GivenCode code = given_code(question);
  return {std::move(code.symbols), std::move(code.codewords), code.signs};
}

}  // namespace codetree
