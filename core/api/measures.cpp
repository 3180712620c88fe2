// Entropy and the other measures of information.
#include "api/call.hpp"
#include "measures/entropy.hpp"
#include "source/source_value.hpp"

namespace codetree {
namespace {

Value measure_entropy(Call& call) { return entropy(read_source(call[0])) / call.options(1).bits_per_unit(); }

}  // namespace

Operations measure_operations() {
  static constexpr Operation operations[] = {{"entropy", measure_entropy}};
  return operations;
}

}  // namespace codetree
