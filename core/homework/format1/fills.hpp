// How assignments of format 1 draw their questions. Students hold variants made by every draw in this folder,
// so nothing here may be improved: tests/golden/variants.jsonl pins it.
#pragma once

#include "homework/model/task.hpp"

namespace codetree::format1 {

using Fill = void (*)(Draft& draft);

// For a task that came later, its own.
Fill fill_of(const Task& task);

void fill_code_request(Draft& draft);
void fill_lengths(Draft& draft);
void fill_classify(Draft& draft);
void fill_ambiguous_string(Draft& draft);
void fill_sardinas_patterson(Draft& draft);
void fill_encode(Draft& draft);
void fill_decode(Draft& draft);
void fill_measured_code(Draft& draft);
void fill_any_code(Draft& draft);
void fill_tunstall(Draft& draft);
void fill_dictionary(Draft& draft);
void fill_plain_text(Draft& draft);
void fill_lz78_tokens(Draft& draft);
void fill_lzw_text(Draft& draft);
void fill_lzw_indices(Draft& draft);
void fill_lz77_text(Draft& draft);
void fill_lz77_tokens(Draft& draft);
void fill_interval(Draft& draft);
void fill_entropy(Draft& draft);
void fill_two_laws(Draft& draft);
void fill_joint(Draft& draft);
void fill_typical(Draft& draft);
void fill_smallest_set(Draft& draft);

}  // namespace codetree::format1
