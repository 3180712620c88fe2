// The sizes past which input is refused with the error "limit", before any work is done on it.
// docs/formats.md lists them, and a test holds the two together.
#pragma once

#include "base/message.hpp"

namespace codetree {

struct Limit {
  MessageCode what;
  std::uint64_t maximum;

  // Takes a double so that callers can pass powers and products that would overflow an integer.
  bool is_exceeded_by(double actual) const { return actual > static_cast<double>(maximum); }
  template <typename Number>
  void check(Number actual) const {
    if (is_exceeded_by(static_cast<double>(actual))) refuse();
  }
  // `details` can say where the excess is, or what would fit.
  [[noreturn]] void refuse(Fields details = {}) const {
    throw Error({"limit"_code, {{"what", what.name()}, {"maximum", maximum}}}, details);
  }
};

namespace limits {

inline constexpr Limit symbols{"limit-symbols"_code, 1'048'576};
inline constexpr Limit blocks{"limit-blocks"_code, 1'048'576};
inline constexpr Limit block_length{"limit-block-length"_code, 64};
inline constexpr Limit text_length{"limit-text"_code, 16'777'216};
inline constexpr Limit digits{"limit-digits"_code, 268'435'456};
inline constexpr Limit lookahead_digits{"limit-lookahead-digits"_code, 67'108'864};
inline constexpr Limit file_bytes{"limit-file"_code, 268'435'456};
inline constexpr Limit container_bytes{"limit-container"_code, 268'435'520};  // a stored file and its header
inline constexpr Limit unpacked_bytes{"limit-unpacked"_code, 67'108'864};
inline constexpr Limit table_bytes{"limit-table"_code, 16'777'216};
inline constexpr Limit weight_digits{"limit-weight-digits"_code, 400};
inline constexpr Limit denominator_digits{"limit-denominator-digits"_code, 2'000};
inline constexpr Limit source_digits{"limit-source-digits"_code, 33'554'432};
inline constexpr Limit tree_nodes{"limit-tree-nodes"_code, 1'048'576};
inline constexpr Limit trie_nodes{"limit-trie-nodes"_code, 16'777'216};
inline constexpr Limit codeword_length{"limit-codeword-length"_code, 8'192};
inline constexpr Limit analyzed_digits{"limit-analyzed-digits"_code, 2'097'152};
inline constexpr Limit package_merge_items{"limit-package-merge"_code, 33'554'432};
inline constexpr Limit decodability_work{"limit-decodability-work"_code, 268'435'456};
inline constexpr Limit dictionary_words{"limit-dictionary-words"_code, 1'048'576};
inline constexpr Limit dictionary_letters{"limit-dictionary-letters"_code, 33'554'432};
inline constexpr Limit window{"limit-window"_code, 1'048'576};
inline constexpr Limit arithmetic_letters{"limit-arithmetic"_code, 10'000};
inline constexpr Limit interval_digits{"limit-interval-digits"_code, 250'000};
inline constexpr Limit markov_states{"limit-markov-states"_code, 128};
inline constexpr Limit markov_digits{"limit-markov-digits"_code, 2'000};
inline constexpr Limit coder_letters{"limit-coder"_code, 1'048'576};
inline constexpr Limit adaptive_symbols{"limit-adaptive-symbols"_code, 4'096};
inline constexpr Limit type_letters{"limit-type-letters"_code, 256};
inline constexpr Limit type_classes{"limit-type-classes"_code, 500'000};
inline constexpr Limit type_digits{"limit-type-digits"_code, 134'217'728};
inline constexpr Limit questions{"limit-questions"_code, 200};
inline constexpr Limit answer_bytes{"limit-answer"_code, 65'536};
inline constexpr Limit expression_length{"limit-expression"_code, 2'000};
inline constexpr Limit expression_depth{"limit-expression-depth"_code, 32};
inline constexpr Limit json_depth{"limit-json-depth"_code, 64};
// WebAssembly enforces this one itself, by failing an allocation.
inline constexpr Limit memory{"limit-memory"_code, 2'147'483'648};

inline constexpr Limit all[] = {symbols,
                                blocks,
                                block_length,
                                text_length,
                                digits,
                                lookahead_digits,
                                file_bytes,
                                container_bytes,
                                unpacked_bytes,
                                table_bytes,
                                weight_digits,
                                denominator_digits,
                                source_digits,
                                tree_nodes,
                                trie_nodes,
                                codeword_length,
                                analyzed_digits,
                                package_merge_items,
                                decodability_work,
                                dictionary_words,
                                dictionary_letters,
                                window,
                                arithmetic_letters,
                                interval_digits,
                                markov_states,
                                markov_digits,
                                coder_letters,
                                adaptive_symbols,
                                type_letters,
                                type_classes,
                                type_digits,
                                questions,
                                answer_bytes,
                                expression_length,
                                expression_depth,
                                json_depth,
                                memory};

}  // namespace limits
}  // namespace codetree
