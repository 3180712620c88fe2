// The parsers of what people type or paste.
#include <algorithm>

#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "support.hpp"

namespace codetree {

// Every alternative can be asked for, and so can the choices that were not offered.
static void fuzz_readings(std::string_view reader, ByteView input) {
  const Value reply = fuzz_call(reader, {}, input);
  const Value& offered =
      (reply["value"].is_null() ? reply["error"]["details"] : reply["value"])["alternatives"];
  if (offered.size() > 0) {
    const Value again =
        fuzz_call(reader, {nullptr, offered.at(input.size() % offered.size())["options"]}, input);
    require(again["error"]["code"].text() != "unknown-column");
  }
  static const Value choices =
      parse_json(R"([{"header": true}, {"header": false}, {"across": true}, {"column": 2},
      {"symbolColumn": 2}, {"mark": "decimal"}, {"mark": "thousands"}, {"asWritten": true}])");
  fuzz_call(reader, {nullptr, choices.at(input.size() % choices.size())}, input);
}

void fuzz_tables(ByteView input) {
  for (const std::string_view reader : {"parseSource", "parseCode", "parseJoint"})
    fuzz_readings(reader, input);
  const Value question = Value::object({{"id", "q"}, {"task", "entropy"}, {"source", text_of(input)}});
  fuzz_call("variant",
            {Value::object({{"codetree", 1}, {"id", "a"}, {"questions", std::vector{question}}}), "s"});
  const Value source = fuzz_call("parseSource", {}, input)["value"];
  if (source.is_null()) return;
  const Value again = fuzz_call("normalizeSource", {source});
  require(again["error"]["code"].is_string()
              ? again["error"]["code"].text() == "limit"
              : to_json(again["value"]["probabilities"]) == to_json(source["probabilities"]));
}

// The input is a code, a line break, then digits.
void fuzz_digits(ByteView input) {
  const std::string text = text_of(input);
  const std::size_t end = std::min(text.find('\n'), text.size());
  const std::string digits = text.substr(end);
  fuzz_call("arithmeticDecode", {parse_json(R"({"a": "1/2", "b": "1/3", "c": "1/6"})"), digits, end % 20});
  const Value words = fuzz_call("parseCode", {text.substr(0, end)})["value"]["codewords"];
  if (words.is_null()) return;
  const Value code = fuzz_call("analyzeCode", {words})["value"];
  if (!code.is_null()) fuzz_call("decode", {code, digits});
}

// Any text is a formula or is not, within the limits on size and depth. One that a teacher can set is right
// as its own answer.
static void fuzz_formulas(const std::string& text) {
  static const Value question = parse_json(
      R"json({"task": "formula", "expected": "n h(p)", "variables": "p in [0, 1]; n in 1..20", "format": 2})json");
  const Value answer = Value::object({{"value", text}});
  const Value judged = fuzz_call("check", {question, answer});
  require(judged["error"].is_null());
  if (count_code_points(text) > limits::expression_length.maximum &&
      text.find_first_not_of("0123456789pn+-*/()") == std::string::npos)
    require(judged["value"]["verdict"].text() == "unreadable");
  const Value own = fuzz_call("check", {Value(question).set("expected", text), answer});
  require(own["value"].is_null() || own["value"]["verdict"].text() == "correct");
  fuzz_call("pose", {Value(question).set("variables", text)});
  fuzz_call("solve",
            {Value::object({{"task", "number"}, {"expected", text}, {"source", std::vector{3, 1}}})});
}

// Any text is a number or is not; and an exact value, written out, reads back as itself.
void fuzz_numbers(ByteView input) {
  const std::string text = text_of(input);
  fuzz_formulas(text);
  static const Value question = parse_json(R"({"task": "entropy", "source": [3, 1], "format": 2})");
  require(fuzz_call("check", {question, Value::object({{"value", text}})})["error"].is_null());
  fuzz_call("normalizeSource", {std::vector{text}});
  const Value reply = fuzz_call("readAnswer", {question, Value::object({{"value", text}})});
  const Value& field = reply["value"]["fields"].at(0);
  const Value& value = field["reading"]["value"];
  if (field["readable"].number() == 0 || value.is_null() || value.text().size() > 300) return;
  const Value again = fuzz_call("readAnswer", {question, Value::object({{"value", value}})});
  require(again["value"]["fields"].at(0)["reading"]["value"].text() == value.text());
}

// A text comes back from each coder as it was, and is also tried as what a person typed for the decoder.
static void fuzz_coders(const std::string& text, std::size_t choice) {
  static const Value coders =
      parse_json(R"([["lzss", {}], ["lzss", {"positions": "absolute", "fields": [9, 3, 21]}],
      ["lz77", {"overlap": false, "fields": [4, 3, 2], "alphabet": "01 "}], ["runLength", {"ones": false}],
      ["runLength", {"order": "symbol-count", "escape": "#"}], ["runLength", {"lengthsOnly": true, "longest": 3}],
      ["adaptiveHuffman", {"alphabet": "01 ab"}], ["bwt", {"endMark": "$"}], ["moveToFront", {"bytes": true}]])");
  const std::string& name = coders.at(choice % coders.size()).at(0).text();
  const Value& options = coders.at(choice % coders.size()).at(1);
  fuzz_call(name + "Decode", {text, options});
  const Value coded = fuzz_call(name + "Encode", {text, options})["value"];
  if (!coded.is_null()) require(fuzz_call(name + "Decode", {coded, options})["value"]["text"].text() == text);
  static const Value methods = parse_json(R"(["gamma", "delta", "golomb", "exp-golomb", "fibonacci"])");
  const Value code = Value::object({{"method", methods.at(choice % methods.size())}, {"m", 1 + choice % 4}});
  fuzz_call("integerDecode", {text, code});
  fuzz_call("integerEncode", {text, code});
  fuzz_call("ransDecode", {text, parse_json(R"({"counts": [3, 3, 2]})")});
  const Value chain = fuzz_call(choice % 2 == 0 ? "parseJoint" : "countMarkov", {text})["value"];
  if (chain.is_null()) return;
  fuzz_call("markovSource", {chain, parse_json(R"({"start": "A", "steps": 3})")});
  fuzz_call("markovDecode", {chain, "0110"});
}

void fuzz_tokens(ByteView input) {
  static const Value options = parse_json(R"([{}, {"alphabet": "01"}, {"alphabet": "abc", "firstIndex": 1},
      {"alphabet": "01", "indexWidth": "growing"}, {"bytes": true}, {"window": 4, "detail": true},
      {"alphabet": "ab", "phrases": 3, "detail": true}])");
  const std::string text = text_of(input.subspan(1));
  const Value& chosen = options.at(input[0] % options.size());
  fuzz_call("lz78Decode", {text, chosen});
  fuzz_call("lz78Decode", {Value::object({{"bits", text}}), chosen});
  fuzz_call("lzwDecode", {text, chosen});
  // A few digits can ask for millions of letters, which is allowed but would starve the fuzzer.
  if (std::search_n(text.begin(), text.end(), 5, 0,
                    [](char sign, int) { return sign >= '0' && sign <= '9'; }) != text.end())
    return;
  fuzz_call("lz77Decode", {text, chosen});
  fuzz_coders(text, input[0]);
}

// The first two bytes choose the task, the format and the student; form feeds part the fields of the answer.
void fuzz_answers(ByteView input) {
  static const Value tasks = fuzz_call("tasks", {})["value"];
  if (input.size() < 2) return;
  const Value& task = tasks.at(input[0] % tasks.size());
  const Value assignment =
      parse_json(R"({"codetree": )" + std::to_string(1 + input[1] / 8 % 2) +
                 R"(, "id": "a", "questions": [{"id": "q", "task": ")" + task["task"].text() + "\"}]}");
  const Value question =
      fuzz_call("variant", {assignment, std::to_string(input[1] % 8)})["value"]["questions"].at(0);
  const std::string text = text_of(input.subspan(2));
  std::string answer = "{";
  for (std::size_t field = 0, start = 0; field < task["answerFields"].size() && start <= text.size();
       ++field) {
    const std::size_t end = std::min(text.find('\f', start), text.size());
    answer += (field > 0 ? "," : "") + to_json(task["answerFields"].at(field)) + ":" +
              to_json(text.substr(start, end - start));
    start = end + 1;
  }
  // No answer, however odd, may be an error: it would stop a whole class from being marked.
  const auto judge = [&](const std::string& json) {
    return parse_json(call("check", "[" + to_json(question) + "," + json + "]").json);
  };
  const Value judged = judge(answer + "}");
  require(judged["error"].is_null());
  // What the page says it cannot read must never cost a check.
  const Value read = parse_json(call("readAnswer", "[" + to_json(question) + "," + answer + "}]").json);
  require(read["error"].is_null());
  const std::vector<Value>& fields = read["value"]["fields"].items();
  if (task["answerFields"].size() == 1 && !fields.empty() && fields[0]["readable"].number() == 0)
    require(judged["value"]["verdict"].text() == "unreadable");
  judge(text);
}

}  // namespace codetree
