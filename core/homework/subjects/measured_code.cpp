#include "homework/subjects/measured_code.hpp"

#include "analysis/tied_codes.hpp"
#include "homework/subjects/given_code.hpp"

namespace codetree {

MeasuredLengths::MeasuredLengths(const Options& question, const CodeRequest& request) {
  if (question.has("uses")) {
    const TypedCode own = own_code(question, request);
    if (!own.fault) lengths = lengths_of(own.codewords);
  } else if (question.has("codewords")) {
    lengths = lengths_of(given_code(question).codewords);
  }
  if (lengths.empty()) {
    lengths = lengths_of(model_code(question, request));
    method = question.has("method") ? question["method"].text() : "huffman";
  }
  if (lengths.size() != request.words.size())
    fail("codeword-count"_code, {{"symbols", request.words.size()}, {"codewords", lengths.size()}});
}

std::vector<Rational> MeasuredLengths::tied_mean_lengths(const CodeRequest& request) const {
  return method == "shannon-fano" ? shannon_fano_mean_lengths(request.words) : std::vector<Rational>();
}

Notes figure_caveats(const Options& question) {
  const auto fault = question.has("uses") ? own_code(question, CodeRequest(question)).fault : std::nullopt;
  return fault ? Notes{{"judged-on-model"_code, {{"cause", *fault}}}} : Notes();
}

}  // namespace codetree
