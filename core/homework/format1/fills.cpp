#include "homework/format1/fills.hpp"

namespace codetree::format1 {

Fill fill_of(const Task& task) {
  static constexpr std::pair<std::string_view, Fill> fills[] = {
      {"huffman", fill_code_request},
      {"optimal-code", fill_code_request},
      {"shannon-fano", fill_code_request},
      {"shannon", fill_code_request},
      {"shannon-fano-elias", fill_code_request},
      {"code-from-lengths", fill_lengths},
      {"classify", fill_classify},
      {"ambiguous-string", fill_ambiguous_string},
      {"sardinas-patterson", fill_sardinas_patterson},
      {"encode", fill_encode},
      {"decode", fill_decode},
      {"mean-length", fill_measured_code},
      {"efficiency", fill_measured_code},
      {"redundancy", fill_measured_code},
      {"kraft-sum", fill_any_code},
      {"tunstall", fill_tunstall},
      {"tunstall-rate", fill_tunstall},
      {"judge-dictionary", fill_dictionary},
      {"lz78-encode", fill_plain_text},
      {"lz78-decode", fill_lz78_tokens},
      {"lzw-encode", fill_lzw_text},
      {"lzw-decode", fill_lzw_indices},
      {"lz77-encode", fill_lz77_text},
      {"lz77-decode", fill_lz77_tokens},
      {"arithmetic", fill_interval},
      {"entropy", fill_entropy},
      {"divergence", fill_two_laws},
      {"joint", fill_joint},
      {"typical-size", fill_typical},
      {"typical-probability", fill_typical},
      {"smallest-set", fill_smallest_set}};
  for (const auto& [name, fill] : fills) {
    if (name == task.name) return fill;
  }
  return task.fill;
}

}  // namespace codetree::format1
