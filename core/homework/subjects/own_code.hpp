// Questions that ask for a code, and follow-through: a question that `uses` one of them is judged on the code
// that the student gave there, or on a model code if they gave none that can be read.
#pragma once

#include "codes/codebook.hpp"
#include "homework/model/task.hpp"

namespace codetree {

// The source, in blocks if the question says so, that a code is asked for.
struct CodeRequest {
  explicit CodeRequest(const Options& question);
  Codewords read_answer(const Value& answer) const;

  Source letters;
  int block_length;
  Source words;
  Signs signs;
};

// Gives a question the source and conventions of the completed one that it uses.
void inherit_code(Value& question, const Value& other);

// The question with `ownCodewords` taken from the earlier answer, if it uses one.
Value with_own_code(Value question, const Value& earlier);

// The code that a question is about: the student's own, the one given, or the model code by its `method`.
Codewords code_in_question(const Options& question);

// The code to encode or decode with.
Codebook codebook_of(const Options& question);

}  // namespace codetree
