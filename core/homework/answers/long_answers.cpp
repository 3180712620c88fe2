#include "homework/answers/long_answers.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "homework/answers/code_reading.hpp"
#include "homework/answers/credit.hpp"
#include "homework/answers/text_reading.hpp"
#include "homework/answers/typing.hpp"

namespace codetree {
namespace {

// A closing stop or a space at either end may be a symbol of the text, or only a habit.
bool is_right_but_for_its_ends(const TextReader& reader, const Text& right, std::string_view typed) {
  typed = trim(typed);
  // Whoever writes the space as a sign may set the symbols apart with real ones.
  if ((typed.find("␣") != std::string_view::npos || typed.find('_') != std::string_view::npos) &&
      reader.read(without_spaces(typed)) == right.letters)
    return true;
  if (reader.read(typed) == right.letters) return true;
  return typed.ends_with('.') && reader.read(trim(typed.substr(0, typed.size() - 1))) == right.letters;
}

}  // namespace

Message echo_text(const Symbols& alphabet, const Value& typed) {
  const Letters letters = TextReader(alphabet).read_field(typed);
  return {"read-text"_code, {{"text", spelled_out(alphabet, letters)}, {"count", letters.size()}}};
}

Judgement judge_text(const Text& right, const Options& question, const Value& answer) {
  const std::string whole = join(right.alphabet, right.letters);
  const Value& typed = answer["text"];
  if (typed.text() == whole && !typed.is_array()) return correct();
  const TextReader reader(right.alphabet);
  const Letters given = reader.read_field(typed.is_array() ? typed : answer_field(answer, "text"));
  if (join(right.alphabet, given) == whole || is_right_but_for_its_ends(reader, right, typed.text()))
    return correct();
  if (given.empty()) fail("no-answer"_code);

  const Letters& wanted = right.letters;
  const Alignment alignment{
      wanted.size(), given.size(), [&](std::size_t at) { return given[at] == wanted[at]; },
      [&](std::size_t at) { return given[at + given.size() - wanted.size()] == wanted[at]; }};
  const std::size_t same = alignment.right_start();
  if (same == given.size())
    return with_partial_credit(question, alignment, {"text-too-short"_code, {{"count", same}}});
  return with_partial_credit(question, alignment,
                             {same == wanted.size() ? "text-too-long"_code : "wrong-symbol"_code,
                              {{"position", same + 1}, {"symbol", right.alphabet[given[same]]}}});
}

Judgement judge_items(std::size_t expected, std::size_t given,
                      const std::function<bool(std::size_t)>& is_right, const Options& question) {
  if (given == 0) fail("no-answer"_code);
  const Alignment alignment{expected, given, is_right};
  const std::size_t same = alignment.right_start();
  if (same == expected && same == given) return correct();
  return with_partial_credit(question, alignment,
                             {same == given      ? "items-too-few"_code
                              : same == expected ? "items-too-many"_code
                                                 : "wrong-item"_code,
                              {{"number", same + 1}}});
}

Message echo_digits(const Signs& signs, const Value& typed) {
  const std::string digits = read_typed_digits(typed, signs);
  return {"read-digits"_code, {{"digits", signs.write(digits)}, {"count", digits.size()}}};
}

Judgement judge_digits(const Symbols& names, const Codewords& pieces, const std::string& digits,
                       const Options& question) {
  if (digits.empty()) fail("no-answer"_code);
  std::vector<std::size_t> starts{0};
  for (const std::string& piece : pieces) starts.push_back(starts.back() + piece.size());
  const std::size_t total = starts.back();
  const auto is_at = [&](std::size_t piece, std::size_t start) {
    return start <= digits.size() && digits.compare(start, pieces[piece].size(), pieces[piece]) == 0;
  };
  // Digits past the end count as pieces of the mean size.
  const std::size_t extra =
      digits.size() > total ? (digits.size() - total) * pieces.size() / std::max<std::size_t>(total, 1) : 0;
  const Alignment alignment{
      pieces.size(), pieces.size() + extra, [&](std::size_t piece) { return is_at(piece, starts[piece]); },
      [&](std::size_t piece) {
        return starts[piece] + digits.size() >= total && is_at(piece, starts[piece] + digits.size() - total);
      }};
  const std::size_t same = alignment.right_start();
  if (same == pieces.size())
    return digits.size() == total ? correct()
                                  : with_partial_credit(question, alignment,
                                                        {"digits-too-long"_code, {{"position", total + 1}}});
  return with_partial_credit(
      question, alignment,
      {starts[same] == digits.size() ? "digits-too-short"_code : "wrong-digits"_code,
       {{"position", starts[same] + 1}, {"number", same + 1}, {"symbol", names[same]}}});
}

}  // namespace codetree
