#include "source/quotation.hpp"

#include "base/json.hpp"

namespace codetree {

Value quotation(const Symbols& alphabet, const Letters& letters) {
  check_spelled_length(alphabet, letters);
  const auto symbol = [&](std::size_t index) { return Value(alphabet[letters[index]]); };
  return Value::object({{"symbols", stream(letters.size(), symbol)}, {"text", join(alphabet, letters)}});
}

}  // namespace codetree
