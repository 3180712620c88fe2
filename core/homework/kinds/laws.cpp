#include "homework/kinds/laws.hpp"

#include "homework/kinds/kinds.hpp"
#include "tables/joint_table.hpp"
#include "tables/source_table.hpp"
#include "values/sources.hpp"

namespace codetree {
namespace {

Value read_law_parameter(const Value& given, const Parameter&) {
  return pairs_value(given.is_string() ? read_source_table(given.text()).rows : source_rows(given));
}

Value read_matrix_parameter(const Value& given, const Parameter&) {
  const Value rows = given.is_string()   ? Value(read_joint_table(given.text()).matrix)
                     : given.is_object() ? given["matrix"]
                                         : given;
  read_joint_law(rows);
  return Value::list(rows.items(),
                     [](const Value& row) { return Value::list(row.items(), weight_spelling); });
}

}  // namespace

Value pairs_value(const std::vector<SourceRow>& rows) {
  make_source(rows);
  return Value::list(rows, [](const SourceRow& row) { return std::vector{row.symbol, row.weight}; });
}

void add_typed_table(Value& question, const Parameter& parameter, std::string_view typed) {
  if (parameter.kind == &kinds::code) return add_code_table(question, read_code_table(typed));
  question.set(parameter.name, parameter.kind->read(Value(typed), parameter));
}

void add_code_table(Value& question, const CodeTable& table) {
  question.set("codewords", table.codewords);
  if (!table.symbols.empty()) question.set("symbols", table.symbols);
  std::vector<SourceRow> rows;
  for (const std::string& weight : table.weights) {
    rows.push_back({table.symbols.empty() ? generated_symbol(rows.size()) : table.symbols[rows.size()],
                    weight, rows.size() + 1});
  }
  if (!rows.empty() && question["source"].is_null()) question.set("source", pairs_value(rows));
}

const ParameterKind kinds::law{"law", read_law_parameter};
const ParameterKind kinds::transitions{"transitions", [](const Value& given, const Parameter& parameter) {
                                         return given.is_string() ? given
                                                                  : read_matrix_parameter(given, parameter);
                                       }};
const ParameterKind kinds::matrix{"matrix", read_matrix_parameter};

}  // namespace codetree
