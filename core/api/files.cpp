// Whole files. Their bytes travel beside the JSON.

#include <numeric>

#include "api/call.hpp"
#include "base/limits.hpp"
#include "files/bwt_coder.hpp"
#include "files/container.hpp"
#include "measures/byte_entropy.hpp"

namespace codetree {
namespace {

// The choices are listed by number, so the default is number 0.
const FileMethod& read_file_method(const Options& options) {
  std::vector<const FileMethod*> methods;
  std::vector<std::string_view> names;
  for (int number = 0; number < 256; ++number) {
    if (const FileMethod* method = find_file_method(number)) {
      methods.push_back(method);
      names.push_back(method->name);
    }
  }
  return *methods[options.choice_index("method", names)];
}

Value list_file_methods(Call&) {
  return Value::list(file_methods(), [](const FileMethod& method) {
    return Value::object({{"method", method.name}, {"number", method.number}});
  });
}

Value compress_file(Call& call) {
  call.output = compress(call.input, read_file_method(call.options(0)));
  return {};
}

Value decompress_file(Call& call) {
  call.output = decompress(call.input);
  return {};
}

Value describe_container(Call& call) {
  const ContainerHeader header = read_header(call.input);
  return Value::object(
      {{"method", header.method.name}, {"stored", header.stored}, {"length", header.length}});
}

Value measure_bytes(Call& call) {
  limits::file_bytes.check(call.input.size());
  const ByteCounts counts = count_bytes(call.input);
  const std::array<double, 3> entropies = byte_entropies(call.input);
  return Value::object({{"length", call.input.size()},
                        {"counts", std::vector(counts.begin(), counts.end())},
                        {"entropies", std::vector(entropies.begin(), entropies.end())},
                        {"entropyBound", size_at_entropy(entropies[0], call.input.size())}});
}

Value describe_stage(const BwtStages::Counts& counts) {
  const std::size_t length = std::accumulate(counts.begin(), counts.end(), std::size_t{0});
  const double entropy = entropy_of_counts(counts);
  return Value::object(
      {{"length", length}, {"entropy", entropy}, {"entropyBound", size_at_entropy(entropy, length)}});
}

Value measure_bwt_stages(Call& call) {
  limits::file_bytes.check(call.input.size());
  const BwtStages stages = bwt_stages(call.input);
  return Value::object({{"transform", describe_stage(stages.sorted)},
                        {"moveToFront", describe_stage(stages.moved)},
                        {"runLengths", describe_stage(stages.shortened)},
                        {"codedSize", stages.coded_size}});
}

}  // namespace

Operations file_operations() {
  static constexpr Operation operations[] = {
      {"fileMethods", list_file_methods}, {"compress", compress_file},
      {"decompress", decompress_file},    {"containerInfo", describe_container},
      {"byteStatistics", measure_bytes},  {"bwtStages", measure_bwt_stages}};
  return operations;
}

}  // namespace codetree
