#include "homework/follow_through.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "homework/answers/count_reading.hpp"
#include "homework/answers/typing.hpp"
#include "homework/subjects/coded_text.hpp"
#include "homework/subjects/counted_text.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

std::string settled(const Value& part, const Task& task, const std::string& name) {
  if (name == "method" && task.offers_code)
    return task.name == "optimal-code" ? "huffman" : std::string(task.name);
  if (name == "method") return part[name].is_null() ? "huffman" : part[name].text();
  if (!part[name].is_null()) return to_json(part[name]);
  return name == "radix" ? "2" : name == "blockLength" ? "1" : name == "bitsPerSymbol" ? "8" : "";
}

// What two parts must agree on, for a value to be the same in both.
std::string_view subject_of(std::string_view value) {
  if (value == "counts" || value == "H") return "source";
  if (value == "law") return "matrix";
  if (value == "before") return "text bitsPerSymbol";
  if (value == "size")
    return "text source codewords method radix blockLength coder bitsPerToken window lookahead";
  return "source codewords method radix blockLength coder";
}

bool gives(const Value& giver, std::string_view value, const Value& taker) {
  const Task& giving = find_task(Options(giver));
  const Task& taking = find_task(Options(taker));
  if (value == "tokens") {
    const auto is_same = [&](const Parameter& size) {
      return size.integer(Options(giver)) == size.integer(Options(taker));
    };
    return giving.name == taker["coder"].text() + "-encode" && giver["text"].text() == taker["text"].text() &&
           giver["indexWidth"].is_null() && is_same(parameters::window) && is_same(parameters::lookahead);
  }
  if (value == "code" ? !giving.offers_code || !taker["uses"].is_null()
                      : giving.gives == nullptr || giving.gives(Options(giver)) != value)
    return false;
  const std::vector<std::string> names = split_names(subject_of(value));
  return std::all_of(names.begin(), names.end(), [&](const std::string& name) {
    return settled(giver, giving, name) == settled(taker, taking, name);
  });
}

// Counts far from the text's are no try at it, and could make every later part easy.
bool is_a_try(const Value& counts, const Value& right) {
  Rational total;
  Rational error;
  for (std::size_t symbol = 0; symbol < right.size(); ++symbol) {
    const Rational count = read_amount(right.at(symbol).at(1), "source");
    total = total + count;
    error = error + abs(count - read_amount(counts.at(symbol).at(1), "counts"));
  }
  return error.sign() > 0 && error * 3 <= total;
}

void carry(Value& changed, std::string_view value, const Value& own) {
  changed.set("own", (changed["own"].is_null() ? Value::object() : Value(changed["own"])).set(value, own));
}

}  // namespace

void link_parts(std::vector<Value>& parts) {
  for (auto part = parts.begin(); part != parts.end(); ++part) {
    const Task& task = find_task(Options(*part));
    std::vector<std::string> values = split_names(task.takes);
    if (task.gives != nullptr && task.gives(Options(*part)) == "before") values.clear();
    // A code that is shown is the same for any counts.
    const bool needs_counts = task.answer[0].kind != "counts" &&
                              (task.answer[0].kind == "number" || (*part)["codewords"].is_null());
    if (is_counted(Options(*part)) && needs_counts) values.emplace_back("counts");
    Value follows = Value::object();
    for (const std::string& value : values) {
      for (auto earlier = parts.begin(); earlier != part; ++earlier) {
        if (gives(*earlier, value, *part)) follows.set(value, (*earlier)["id"]);
      }
    }
    part->remove("follows");
    if (follows.size() > 0) part->set("follows", std::move(follows));
  }
}

Value own_counts(const Value& question, const Value& answers) {
  const Value& typed = answers[question["follows"]["counts"].text()]["counts"];
  if (is_blank(typed) || !is_counted(Options(question))) return {};
  Symbols symbols;
  for (const Value& row : question["source"].items()) symbols.push_back(row.at(0).text());
  try {
    limits::answer_bytes.check(to_json(typed).size());
    const std::vector<int> counts = read_typed_counts(typed, symbols).counts;
    Value law = Value::array();
    for (const int count : counts) law.push(std::vector{symbols[law.size()], BigInt(count).to_string()});
    return law;
  } catch (const Error&) {
    return {};
  }
}

Value with_own_counts(const Value& question, const Value& answers) {
  const Value counts = own_counts(question, answers);
  if (counts.is_null() || !is_a_try(counts, question["source"])) return {};
  Value changed = question;
  carry(changed, "counts", question["source"]);
  return std::move(changed.set("source", counts));
}

std::vector<Value> followed_questions(const Value& question, const Value& answers) {
  std::vector<Value> all;
  const auto branch = [&](const auto& change) {
    const std::size_t count = all.size();
    for (std::size_t index = 0; index <= count; ++index) {
      Value changed = index == 0 ? question : all[index - 1];
      change(changed);
      all.push_back(std::move(changed));
    }
  };
  const Value& follows = question["follows"];
  if (Value counted = with_own_counts(question, answers); !counted.is_null())
    all.push_back(std::move(counted));
  if (const Value& code = answers[follows["code"].text()]; !is_blank(code))
    branch([&](Value& changed) { changed.set({{"uses", follows["code"]}, {"earlier", code}}); });
  if (const Value& tokens = answers[follows["tokens"].text()]; !is_blank(tokens))
    branch([&](Value& changed) { carry(changed, "tokens", tokens); });
  if (const Value& law = answers[follows["law"].text()]["law"]; !is_blank(law))
    branch([&](Value& changed) { carry(changed, "law", law); });
  for (const std::string_view value : {"H", "L", "size", "before"}) {
    if (const Value& own = answers[follows[value].text()]["value"]; !is_blank(own))
      branch([&](Value& changed) { carry(changed, value, own); });
  }
  return all;
}

}  // namespace codetree
