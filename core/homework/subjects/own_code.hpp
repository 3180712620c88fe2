// Questions that ask for a code, and follow-through: a question that `uses` one of them is judged on the code
// that the student gave there. While it is judged, it carries their answer as `earlier`.
#pragma once

#include "codes/codebook.hpp"
#include "homework/answers/code_reading.hpp"
#include "homework/model/task.hpp"

namespace codetree {

// The source, in blocks if the question says so, that a code is asked for.
struct CodeRequest {
  explicit CodeRequest(const Options& question);
  std::vector<bool> never_occur() const;
  // Throws unless every word can be read.
  TypedCode read_answer(const Value& answer) const;

  Source letters;
  int block_length;  // 1 for a text counted in blocks, whose blocks are the letters
  Source words;
  Signs signs;
};

// As much of the student's code as can be read, and none of it unless it is usable. Its `fault` is set unless
// it is whole.
TypedCode own_code(const Options& question, const CodeRequest& request);

// The code that the question's `method` gives for its source.
Codewords model_code(const Options& question, const CodeRequest& request);

// The code to encode or decode with: the one given, the student's own if it is whole, or else the model.
Codebook codebook_of(const Options& question);

}  // namespace codetree
