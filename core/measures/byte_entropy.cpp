#include "measures/byte_entropy.hpp"

#include <cmath>
#include <memory>
#include <vector>

#include "base/progress.hpp"

namespace codetree {
namespace {

// Adds the bits that the counted symbols carry, and returns how many they are.
double add_information(std::span<const std::uint32_t> counts, double& bits) {
  double total = 0;
  for (const std::uint32_t count : counts) total += count;
  for (const std::uint32_t count : counts) bits += count == 0 ? 0 : count * std::log2(total / count);
  return total;
}

}  // namespace

std::array<double, 3> byte_entropies(ByteView bytes) {
  using Followers = std::array<std::uint32_t, 256>;
  std::array<double, 3> entropies{};
  for (std::size_t order = 0; order < entropies.size() && order < bytes.size(); ++order) {
    // Text meets few of the possible contexts, so each gets its counts only when it comes up.
    std::vector<std::unique_ptr<Followers>> contexts(std::size_t{1} << 8 * order);
    std::size_t context = 0;
    for (std::size_t at = 0; at < bytes.size();
         context = (context << 8 | bytes[at++]) & (contexts.size() - 1)) {
      if (at % (1 << 22) == 0) report_progress(order * bytes.size() + at, entropies.size() * bytes.size());
      if (at < order) continue;
      if (!contexts[context]) contexts[context] = std::make_unique<Followers>();
      ++(*contexts[context])[bytes[at]];
    }
    // H(byte | context) is the sum of count * log(the context's total / count), over the bytes that have a
    // context.
    for (const auto& followers : contexts) {
      if (followers) add_information(*followers, entropies[order]);
    }
    entropies[order] /= static_cast<double>(bytes.size() - order);
  }
  return entropies;
}

double entropy_of_counts(std::span<const std::uint32_t> counts) {
  double bits = 0;
  const double total = add_information(counts, bits);
  return total == 0 ? 0 : bits / total;
}

double size_at_entropy(double bits_per_byte, std::size_t length) {
  return std::ceil(bits_per_byte * static_cast<double>(length) / 8);
}

}  // namespace codetree
