// Sources from lists and from texts.
#include "values/sources.hpp"
#include "api/call.hpp"
#include "base/limits.hpp"
#include "base/number.hpp"
#include "source/text.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

Value normalize_source(Call& call) {
  return source_result(read_source(call[0]), written_weights(source_rows(call[0])));
}

Value count_text(Call& call) {
  const Source source = count_symbols(read_text(call[0]));
  return source_result(source, source.weights);
}

// Null unless every weight is written as a whole number.
Value counts_of_shares(Call& call) {
  BigInt total;
  for (const Value& weight : read_list(call[0], "weights")) {
    const std::string spelled = weight_spelling(weight);
    if (spelled.empty() || spelled.find_first_not_of("0123456789") != std::string::npos) return {};
    total += parse_weight(spelled, {}).numerator();
  }
  return Value::list(read_list(call[1], "shares"), [&total](const Value& share) {
    return parse_weight(weight_spelling(share), {}) * Rational(total);
  });
}

Value list_limits(Call&) {
  Value all = Value::object();
  for (const Limit& limit : limits::all) all.set(limit.what.name(), limit.maximum);
  return all;
}

}  // namespace

Operations source_operations() {
  static constexpr Operation operations[] = {{"normalizeSource", normalize_source},
                                             {"countSymbols", count_text},
                                             {"countsOf", counts_of_shares},
                                             {"limits", list_limits}};
  return operations;
}

}  // namespace codetree
