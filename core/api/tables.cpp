// Reading sources, codes and joint tables from what people type or save.
#include "api/call.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "tables/alternatives.hpp"
#include "tables/code_table.hpp"
#include "tables/encoding.hpp"
#include "tables/joint_table.hpp"
#include "tables/source_table.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

Value list_or_null(const std::vector<std::string>& items) { return items.empty() ? Value() : Value(items); }

Value source_from_table(std::string_view text, const ReadOptions& options) {
  const SourceTable table = read_source_table(text, options);
  return std::move(source_result(table_source(table), written_weights(table.rows))
                       .set({{"generatedSymbols", table.generated_symbols}, {"notation", table.notation}}));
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
  return Value::object({{"text", Value(std::move(decoded.text))}, {"encoding", decoded.encoding}});
}

}  // namespace

Operations table_operations() {
  static constexpr Operation operations[] = {{"parseSource", parse_table<source_from_table>},
                                             {"parseCode", parse_table<code_from_table>},
                                             {"parseJoint", parse_table<joint_from_table>},
                                             {"readText", read_text_file}};
  return operations;
}

}  // namespace codetree
