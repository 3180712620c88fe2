#include "tables/read_options.hpp"

namespace codetree {
namespace {

constexpr std::string_view mark_names[] = {"decimal", "separator", "thousands"};

}  // namespace

void ReadOptions::offer(Message label, std::string_view option, Value value) const {
  constexpr std::size_t most = 200;
  if (alternatives == nullptr || alternatives->size() >= most) return;
  label.details.set("options", Value::object({{option, std::move(value)}}));
  alternatives->push_back(std::move(label));
}

void ReadOptions::offer_mark(NumberMark other, std::string_view reading) const {
  offer({"as-reading"_code, {{"text", excerpt(reading)}}}, "mark", mark_names[static_cast<int>(other) - 1]);
}

ReadOptions read_table_options(const Options& given) {
  ReadOptions options{.column = given["column"], .symbol_column = given["symbolColumn"]};
  for (const std::string_view name : {"column", "symbolColumn"}) {
    if (given.has(name) && !given[name].is_string()) read_integer(given[name], name, 1);
  }
  if (given.has("header")) options.header = given.flag("header", false);
  if (given.has("across")) options.across = given.flag("across", false);
  if (given.has("mark")) options.mark = static_cast<NumberMark>(1 + given.choice_index("mark", mark_names));
  options.list = given.has("list") ? given.integer("list", 1, 1) : 0;
  options.as_written = given.flag("asWritten", false);
  return options;
}

void fail_two_readings(const ReadOptions& options, std::size_t line, const MarkReading& first,
                       const MarkReading& second) {
  // Until this is settled, the columns are not known.
  if (options.alternatives != nullptr)
    std::erase_if(*options.alternatives,
                  [](const Message& offer) { return offer.code == "from-column"_code; });
  options.offer_mark(first.mark, first.text);
  options.offer_mark(second.mark, second.text);
  fail("two-readings"_code,
       {{"row", line}, {"first", excerpt(first.text)}, {"second", excerpt(second.text)}});
}

}  // namespace codetree
