// The Burrows-Wheeler transform and move-to-front.
#include <algorithm>

#include "api/call.hpp"
#include "base/json.hpp"
#include "base/unicode.hpp"
#include "markov/counting.hpp"
#include "sequences/bwt.hpp"
#include "sequences/lzw.hpp"
#include "sequences/move_to_front.hpp"
#include "values/coder_options.hpp"
#include "values/lzw_options.hpp"
#include "values/texts.hpp"
#include "values/tokens.hpp"

namespace codetree {
namespace {

Value bwt_table_value(const Text& text, const Bwt& bwt, const std::string& end_mark, bool detail) {
  Value table = Value::object({{"row", bwt.row},
                               {"endMark", end_mark.empty() ? Value() : Value(end_mark)},
                               {"runs", std::vector{count_runs(text.letters), count_runs(bwt.last)}}});
  if (!detail) return table;
  Letters first;
  for (const int start : bwt.rotations) first.push_back(text.letters[start]);
  const SymbolWriter writer(text.alphabet);
  return std::move(table.set({{"first", writer.list(first)},
                              {"last", writer.list(bwt.last)},
                              {"rotations", stream(bwt.rotations)},
                              {"walk", stream(bwt_walk(bwt.last, bwt.row))}}));
}

Value encode_bwt(Call& call) {
  const Options options = call.options(1);
  const std::string end_mark = read_end_mark(options);
  const Text text = text_to_transform(read_text(call[0]), end_mark);
  const Bwt bwt = bwt_of(text.letters);
  return decoded_value(text.alphabet, bwt.last,
                       bwt_table_value(text, bwt, end_mark, options.flag("detail", true)));
}

Value decode_bwt(Call& call) {
  const Value fields = call.decoder_input("text", {"row", "endMark"});
  const Options input(fields);
  const std::string end_mark = read_end_mark(input);
  const Text column = with_sorted_alphabet(read_text(input[input.has("symbols") ? "symbols" : "text"]));
  if (end_mark.empty() && !input.has("row") && !column.letters.empty()) fail("row-or-mark"_code);
  const int row = end_mark.empty()
                      ? input.integer("row", 0, 0, std::max(0, static_cast<int>(column.letters.size()) - 1))
                      : row_of_end_mark(column, end_mark);
  Text text{column.alphabet, bwt_inverse(column.letters, row)};
  Value table = bwt_table_value(text, bwt_of(text.letters), end_mark, call.options(1).flag("detail", true));
  if (!end_mark.empty()) text.letters.pop_back();
  return decoded_value(text.alphabet, text.letters, std::move(table));
}

Value move_to_front_value(const Text& text, const Options& options, bool detail) {
  const int first_index = options.integer("firstIndex", 0, 0, 1);
  const std::vector<int> places = move_to_front(text, first_index);
  Value result =
      Value::object({{"indices", stream(places)},
                     {"alphabet", text.alphabet},
                     {"bytes", options.has("bytes") ? options["bytes"] : Value(false)},
                     {"firstIndex", first_index},
                     {"entropies", std::vector{ring_entropy(text.letters, 0), ring_entropy(places, 0)}}});
  if (!detail) return result;
  constexpr std::size_t most_lists = 200;
  FrontList list(text.alphabet.size());
  return std::move(
      result.set("lists", stream(std::min(places.size(), most_lists) + 1, [&](std::size_t index) {
                   if (index > 0) list.place_of(text.letters[index - 1]);
                   return stream(list.letters());
                 })));
}

Value encode_move_to_front(Call& call) {
  const Options options = call.options(1);
  const int bytes = read_byte_count(options["bytes"]);
  return move_to_front_value(
      bytes > 0 ? text_of_bytes(read_string(call[0], "text"), bytes) : read_ranked_text(call[0], options),
      options, options.flag("detail", true));
}

Value decode_move_to_front(Call& call) {
  const Value fields = call.decoder_input("indices", {"alphabet", "bytes", "firstIndex"});
  const Options input(fields);
  const int bytes = read_byte_count(input["bytes"]);
  Text text{bytes > 0 ? byte_alphabet(bytes) : read_alphabet(input.required("alphabet"))};
  text.letters = move_to_front_decode(read_indices(input.required("indices")), text.alphabet.size(),
                                      input.integer("firstIndex", 0, 0, 1));
  Value result = decoded_value(text.alphabet, text.letters,
                               move_to_front_value(text, input, call.options(1).flag("detail", true)));
  return bytes > 0 ? with_text_of_bytes(std::move(result), text.letters) : result;
}

}  // namespace

Operations transform_operations() {
  static constexpr Operation operations[] = {{"bwtEncode", encode_bwt},
                                             {"bwtDecode", decode_bwt},
                                             {"moveToFrontEncode", encode_move_to_front},
                                             {"moveToFrontDecode", decode_move_to_front}};
  return operations;
}

}  // namespace codetree
