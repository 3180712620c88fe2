// Whole files. Their bytes travel beside the JSON.
#include <cmath>

#include "api/call.hpp"
#include "base/limits.hpp"
#include "files/container.hpp"
#include "measures/byte_entropy.hpp"

namespace codetree {
namespace {

const std::initializer_list<std::string_view> file_method_names = {"huffman", "tunstall", "lz78", "lzw",
                                                                   "arithmetic"};

Value compress_file(Call& call) {
  call.output = compress(call.input, call.options(0).choice<FileMethod>("method", file_method_names));
  return {};
}

Value decompress_file(Call& call) {
  call.output = decompress(call.input);
  return {};
}

Value describe_container(Call& call) {
  const ContainerHeader header = read_header(call.input);
  return Value::object({{"method", file_method_names.begin()[static_cast<int>(header.method)]},
                        {"stored", header.stored},
                        {"length", header.length}});
}

Value measure_bytes(Call& call) {
  limits::file_bytes.check(call.input.size());
  const ByteCounts counts = count_bytes(call.input);
  const std::array<double, 3> entropies = byte_entropies(call.input);
  return Value::object(
      {{"length", call.input.size()},
       {"counts", std::vector(counts.begin(), counts.end())},
       {"entropies", std::vector(entropies.begin(), entropies.end())},
       {"entropyBound", std::ceil(entropies[0] * static_cast<double>(call.input.size()) / 8)}});
}

}  // namespace

Operations file_operations() {
  static constexpr Operation operations[] = {{"compress", compress_file},
                                             {"decompress", decompress_file},
                                             {"containerInfo", describe_container},
                                             {"byteStatistics", measure_bytes}};
  return operations;
}

}  // namespace codetree
