// A text given in place of a source. The posed question has both, with `derived: ["source"]`, and its symbols
// are the text's characters, or its blocks if there is a `blockLength`.
#pragma once

#include "homework/model/task.hpp"
#include "source/text.hpp"

namespace codetree {

bool is_counted(const Options& question);

// The question's `text` in blocks of its `blockLength`, the last of which may be shorter.
Text cut_text(const Options& question);

// Sets `source` to the counts of `text`: in order of first appearance; or, with `codewords`, in that of their
// `symbols` or else of the alphabet.
void count_text(Draft& draft);

// How a statement says that the source is counted.
Message counting_rule(const Options& question);

}  // namespace codetree
