#include "api/call.hpp"

namespace codetree {

std::vector<Operations> linked_operations() {
  return {source_operations(),     table_operations(),      code_operations(),       analysis_operations(),
          dictionary_operations(), lempel_ziv_operations(), arithmetic_operations(), asymptotic_operations(),
          homework_operations(),   file_operations(),       measure_operations(),    match_operations(),
          coder_operations(),      transform_operations(),  markov_operations()};
}

}  // namespace codetree
