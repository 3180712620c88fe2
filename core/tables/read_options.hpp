// What a table is expected to hold, what its user has chosen where it can be read in several ways, and the
// other ways that the readers come across.
#pragma once

#include "base/options.hpp"

namespace codetree {

// In numbers a comma may be a decimal mark and a space may group digits; in words neither happens.
enum class Content { numbers, words };
enum class NumberMark { unknown, decimal, separator, thousands };

struct ReadOptions {
  Content content = Content::numbers;
  bool is_matrix = false;

  // Each a number from 1, a heading, or null.
  Value column;
  Value symbol_column;
  int list = 0;  // among several codes, from 1
  std::optional<bool> header;
  std::optional<bool> across;
  NumberMark mark = NumberMark::unknown;
  // No sign is decoded, and no reading is refused for being unlikely.
  bool as_written = false;

  Notes* alternatives = nullptr;

  bool wants_words() const { return content == Content::words; }
  // Records that the table could also be read with this option.
  void offer(Message label, std::string_view option, Value value) const;
  void offer_mark(NumberMark other, std::string_view reading) const;
};

ReadOptions read_table_options(const Options& given);

struct MarkReading {
  NumberMark mark;
  std::string text;
};
[[noreturn]] void fail_two_readings(const ReadOptions& options, std::size_t line, const MarkReading& first,
                                    const MarkReading& second);

}  // namespace codetree
