#pragma once

#include "homework/task.hpp"

namespace codetree {

extern const Task huffman_task, optimal_code_task, shannon_fano_task, shannon_task, shannon_fano_elias_task,
    code_from_lengths_task, classify_task, ambiguous_string_task, sardinas_patterson_task, encode_task,
    decode_task, tunstall_task, judge_dictionary_task, lz78_encode_task, lz78_decode_task, lzw_encode_task,
    lzw_decode_task, lz77_encode_task, lz77_decode_task, arithmetic_task, entropy_task, mean_length_task,
    efficiency_task, redundancy_task, kraft_sum_task, tunstall_rate_task, divergence_task, joint_task,
    typical_size_task, typical_probability_task, smallest_set_task;

}  // namespace codetree
