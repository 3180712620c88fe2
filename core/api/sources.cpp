// Sources from lists and from texts.
#include "values/sources.hpp"
#include "api/call.hpp"
#include "base/limits.hpp"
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

Value list_limits(Call&) {
  Value all = Value::object();
  for (const Limit& limit : limits::all) all.set(limit.what.name(), limit.maximum);
  return all;
}

}  // namespace

Operations source_operations() {
  static constexpr Operation operations[] = {
      {"normalizeSource", normalize_source}, {"countSymbols", count_text}, {"limits", list_limits}};
  return operations;
}

}  // namespace codetree
