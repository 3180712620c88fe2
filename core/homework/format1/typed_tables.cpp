#include "homework/format1/typed_tables.hpp"

#include "homework/format1/tables/code_table.hpp"
#include "homework/format1/tables/joint_table.hpp"
#include "homework/format1/tables/source_table.hpp"
#include "homework/kinds/kinds.hpp"
#include "homework/kinds/laws.hpp"

namespace codetree {

void add_format_1_table(Value& question, const Parameter& parameter, std::string_view typed) {
  if (parameter.kind == &kinds::law) {
    question.set(parameter.name, pairs_value(format1::read_source_table(typed).rows));
  } else if (parameter.kind == &kinds::matrix) {
    question.set(parameter.name, parameter.kind->read(format1::read_joint_table(typed).matrix, parameter));
  } else {
    const format1::CodeTable table = format1::read_code_table(typed);
    add_code_table(question,
                   {.codewords = table.codewords, .symbols = table.symbols, .weights = table.weights});
  }
}

}  // namespace codetree
