// Reading sources, codes, joint tables and text files.
#include "values/sources.hpp"
#include "api/call.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "source/text.hpp"
#include "tables/alternatives.hpp"
#include "tables/code_table.hpp"
#include "tables/encoding.hpp"
#include "tables/joint_table.hpp"
#include "tables/source_table.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

Value source_result(const Source& source, Value weights) {
  return Value::object({{"symbols", source.symbols},
                        {"probabilities", probabilities_value(source)},
                        {"weights", std::move(weights)},
                        {"notes", source.notes}});
}

Value written_weights(const std::vector<SourceRow>& rows) {
  return Value::list(rows, [](const SourceRow& row) { return row.weight; });
}

Value list_or_null(const std::vector<std::string>& items) { return items.empty() ? Value() : Value(items); }

Value source_from_table(std::string_view text, const ReadOptions& options) {
  const SourceTable table = read_source_table(text, options);
  return std::move(source_result(table_source(table), written_weights(table.rows))
                       .set({{"generatedSymbols", table.generated_symbols}, {"notation", table.notation}}));
}

Value normalize_source(Call& call) {
  return source_result(read_source(call[0]), written_weights(source_rows(call[0])));
}

Value count_text(Call& call) {
  const Source source = count_symbols(read_text(call[0]));
  return source_result(source, source.weights);
}

Value code_from_table(std::string_view text, const ReadOptions& options) {
  const CodeTable table = read_code_table(text, options);
  return Value::object({{"codewords", table.codewords},
                        {"symbols", list_or_null(table.symbols)},
                        {"weights", list_or_null(table.weights)},
                        {"notes", table.notes},
                        {"notation", table.notation}});
}

Value joint_from_table(std::string_view text, const ReadOptions& options) {
  const JointTable table = read_joint_table(text, options);
  return Value::object({{"matrix", table.matrix},
                        {"rowLabels", list_or_null(table.row_labels)},
                        {"columnLabels", list_or_null(table.column_labels)},
                        {"notes", table.notes},
                        {"notation", table.notation}});
}

template <TableReader Read>
Value parse_table(Call& call) {
  return read_with_alternatives(Read, call.text(), call[1]);
}

// The argument says that the file is known to be in Windows-1252.
Value read_text_file(Call& call) {
  const std::string_view bytes(reinterpret_cast<const char*>(call.input.data()), call.input.size());
  DecodedText decoded = call[0].is_null() ? decode_text(bytes) : decode_windows_1252(bytes);
  limits::text_length.check(count_code_points(decoded.text));
  return Value::object({{"text", std::move(decoded.text)}, {"encoding", decoded.encoding}});
}

Value list_limits(Call&) {
  Value all = Value::object();
  for (const Limit& limit : limits::all) all.set(limit.what.name(), limit.maximum);
  return all;
}

}  // namespace

Operations source_operations() {
  static constexpr Operation operations[] = {{"parseSource", parse_table<source_from_table>},
                                             {"normalizeSource", normalize_source},
                                             {"countSymbols", count_text},
                                             {"parseCode", parse_table<code_from_table>},
                                             {"parseJoint", parse_table<joint_from_table>},
                                             {"readText", read_text_file},
                                             {"limits", list_limits}};
  return operations;
}

}  // namespace codetree
