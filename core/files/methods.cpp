#include "files/methods.hpp"

namespace codetree {

std::span<const FileMethod> file_methods() {
  static constexpr FileMethod methods[] = {
      {"huffman", 0, huffman_coder}, {"tunstall", 1, tunstall_coder}, {"arithmetic", 4, range_coder},
      {"ans", 5, ans_coder},         {"lz78", 2, lz78_coder},         {"lzw", 3, lzw_coder},
      {"bwt", 6, bwt_coder},         {"context", 7, context_coder},
  };
  return methods;
}

const FileMethod* find_file_method(int number) {
  for (const FileMethod& method : file_methods()) {
    if (method.number == number) return &method;
  }
  return nullptr;
}

}  // namespace codetree
