#include "homework/posing.hpp"

#include <algorithm>
#include <map>

#include "base/json.hpp"
#include "homework/answers/typing.hpp"
#include "homework/filling.hpp"
#include "homework/format1/fills.hpp"
#include "homework/format1/typed_tables.hpp"
#include "homework/kinds/kinds.hpp"
#include "homework/kinds/laws.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

bool is_own_field(std::string_view name, Format format) {
  if (name == "id" || name == "task" || name == "points" || name == "prompt" || name == "format") return true;
  // Format 1 writes `derived` for a task that came after it.
  if (name == "derived") return true;
  return format == Format::two &&
         (name == "attempts" || name == "exercise" || name == "replacesStatement" || name == "follows");
}

const Parameter* parameter_in(Format format, const Task& task, std::string_view name) {
  const Parameter* const parameter = task.parameter(name);
  return parameter != nullptr && parameter->since_format_2 && format == Format::one ? nullptr : parameter;
}

[[noreturn]] void fail_unknown(std::string_view name, const Value& known) {
  fail("unknown-parameter"_code, {{"name", excerpt(name)}, {"choices", known}});
}

// Earlier formats check a value only when it is used, and so accept a bad one that is not.
void check_strictly(const Parameter& parameter, const Value& value) {
  if (!asks_for_random(value)) {
    if (parameter.kind == &kinds::integer)
      read_integer(value, parameter.name, parameter.minimum.value_or(0), parameter.maximum);
    if (parameter.kind == &kinds::choice || parameter.kind == &kinds::layout) parameter.choice_index(value);
    return;
  }
  const RandomSize& size = parameter.size;
  std::vector<std::string_view> settings;
  if (!size.name.empty()) settings.push_back(size.name);
  if (parameter.kind == &kinds::law) settings.emplace_back("counts");
  if (parameter.kind == &kinds::text || parameter.kind == &kinds::message)
    settings.insert(settings.end(), {"words", "symbols"});
  for (const std::string& setting : value["random"].keys()) {
    if (std::find(settings.begin(), settings.end(), setting) == settings.end())
      fail_unknown("random." + setting, settings);
    if (setting == size.name) read_integer(value["random"][setting], setting, size.minimum, size.maximum);
    if (setting == "counts") Options(value["random"]).flag(setting, false);
  }
}

// The question's own fields, and the parameters that its task takes, each in its one form.
Value normalized(const Task& task, const Value& question, Format format) {
  check_wording(question["prompt"], "prompt");
  Value result = Value::object();
  for (const std::string& name : question.keys()) {
    if (is_own_field(name, format) && !question[name].is_null()) result.set(name, question[name]);
  }
  if (format == Format::two) {
    Options(question).flag("replacesStatement", false);
    // The names that came with a code are kept, even by a task that does not ask for them.
    if (task.parameter("symbols") == nullptr && question["codewords"].is_array() &&
        question["symbols"].is_array() && question["source"].is_null())
      result.set("symbols", question["symbols"]);
  }
  if (format != Format::none) result.set("format", static_cast<int>(format));
  for (const Parameter& parameter : task.parameters) {
    const Value& value = question[parameter.name];
    if (is_left_blank(value) || parameter_in(format, task, parameter.name) == nullptr) continue;
    try {
      if (value.is_string() && (parameter.kind == &kinds::code || parameter.kind == &kinds::law ||
                                parameter.kind == &kinds::matrix)) {
        (format == Format::one ? add_format_1_table : add_typed_table)(result, parameter, value.text());
      } else {
        result.set(parameter.name, asks_for_random(value) ? value : parameter.kind->read(value, parameter));
      }
      if (format == Format::two) check_strictly(parameter, result[parameter.name]);
    } catch (const Error& error) {
      throw Error(error.message, {{"parameter", parameter.name}});
    }
  }
  return result;
}

// Gives a question the source and the conventions of the one that it uses.
Value with_inherited(const Task& task, Value question, const Value& used, Format format) {
  if (parameter_in(format, task, "blockLength") == nullptr && used["blockLength"].number() > 1)
    fail("cannot-build-on"_code, {{"other", used["id"]}, {"parameter", "uses"}});
  const std::string& method = used["task"].text();
  question.set({{"source", used["source"]},
                {"radix", used["radix"]},
                {"blockLength", used["blockLength"]},
                {"method", method == "optimal-code" ? "huffman" : method},
                {"codewords", nullptr},
                {"symbols", nullptr},
                {"zeroBranch", used["zeroBranch"]},
                {"derived", used["derived"]}});
  const Parameter* const text = task.parameter("text");
  if (text != nullptr && text->kind == &kinds::text &&
      (text->stands_for_source || is_left_blank(question["text"])))
    question.set("text", used["text"]);
  return question;
}

Value with_conventions(const Task& task, Value question, const Value& conventions) {
  for (const Parameter& parameter : task.parameters) {
    const auto& [name, unless] = parameter.convention;
    const Value& other = question[unless];
    const bool is_exempt = !is_left_blank(other) && !(other.is_boolean() && other.number() == 0);
    if (!name.empty() && !is_exempt && is_left_blank(question[parameter.name]) &&
        !is_left_blank(conventions[name]))
      question.set(parameter.name, conventions[name]);
  }
  return question;
}

// Whether the posed question has what was written, or something drawn to its size.
bool is_honoured(const Parameter& parameter, const Value& written, const Value& posed) {
  if (asks_for_random(written)) {
    const Value& size = written["random"]["symbols"];
    const std::size_t drawn = parameter.kind == &kinds::matrix ? posed.at(0).size() : posed.size();
    return !posed.is_null() && !asks_for_random(posed) &&
           (size.is_null() || posed.is_string() || size.number() == static_cast<double>(drawn));
  }
  if (posed.is_null()) return to_json(written) == parameter.fallback;
  try {
    return to_json(parameter.kind->read(written, parameter)) == to_json(posed);
  } catch (const Error&) {
    return false;
  }
}

struct Ignored {
  std::string name;
  bool is_known;
};

// A posed question may be written back into an assignment, with the fields that posing gave it.
std::vector<Ignored> ignored_in(const Task& task, const Value& question, const Value& posed, Format format) {
  std::vector<Ignored> ignored;
  for (const std::string& name : question.keys()) {
    const Value& written = question[name];
    if (is_own_field(name, format) || is_left_blank(written)) continue;
    const Parameter* const parameter = parameter_in(format, task, name);
    if (parameter == nullptr) {
      if (to_json(written) != to_json(posed[name])) ignored.push_back({name, false});
    } else if (asks_for_random(written) || parameter->role == Role::derived ||
               (parameter->inherited && !posed["uses"].is_null())) {
      if (!is_honoured(*parameter, written, posed[name])) ignored.push_back({name, true});
    }
  }
  return ignored;
}

}  // namespace

bool is_left_blank(const Value& value) {
  return value.is_null() || (value.is_string() && value.text().empty());
}

void check_conventions(const Value& conventions) {
  std::map<std::string_view, const Parameter*> known;
  for (const Task& task : all_tasks()) {
    for (const Parameter& parameter : task.parameters) {
      if (!parameter.convention.name.empty()) known.emplace(parameter.convention.name, &parameter);
    }
  }
  const Options chosen(conventions, "conventions");
  for (const std::string& name : conventions.keys()) {
    if (!known.contains(name))
      fail_unknown(name, Value::list(known, [](const auto& each) { return each.first; }));
    if (is_left_blank(chosen[name])) continue;
    try {
      check_strictly(*known[name], known[name]->kind->read(chosen[name], *known[name]));
    } catch (const Error& error) {
      throw Error(error.message, {{"name", name}, {"convention", name}});
    }
  }
}

void check_wording(const Value& wording, std::string_view name) {
  for (const Value& text : wording.is_object() ? wording.items() : std::vector{wording}) {
    if (!text.is_null()) read_string(text, name);
  }
}

Value pose_question(const Value& question, const Posing& posing) {
  const Task& task = find_task(Options(question, "question"));
  Value completed;
  if (posing.conventions != nullptr) completed = with_conventions(task, question, *posing.conventions);
  if (posing.used != nullptr)
    completed = with_inherited(task, completed.is_null() ? question : completed, *posing.used, posing.format);
  Value posed = normalized(task, completed.is_null() ? question : completed, posing.format);
  const auto refuse_unknown = [&task](const std::string& name) {
    fail_unknown(name, Value::list(task.parameters, [](const Parameter& each) { return each.name; }));
  };
  // Before any drawing, which a misspelled name may make fail for another reason.
  for (const std::string& name : posing.format == Format::two ? question.keys() : Symbols()) {
    if (!is_own_field(name, Format::two) && !is_left_blank(question[name]) &&
        task.parameter(name) == nullptr && name != "symbols")
      refuse_unknown(name);
  }
  Draft draft(posed, posing.random);
  if (posing.format == Format::one) {
    format1::fill_of(task)(draft);
  } else {
    fill_question(task, draft);
  }
  if (posing.format != Format::two) return posed;
  for (const auto& [name, is_known] : ignored_in(task, question, posed, Format::two)) {
    if (!is_known) refuse_unknown(name);
    fail("unmet-parameter"_code, {{"name", name}, {"parameter", name}});
  }
  return posed;
}

Value pose_question(const Value& question) {
  return pose_question(question, {format_of(Options(question, "question"))});
}

Notes ignored_parameters(const Value& question, const Value& posed) {
  const Task& task = find_task(Options(question));
  std::vector<Ignored> ignored = ignored_in(task, question, posed, Format::one);
  if (!posed["method"].is_null() && !posed["codewords"].is_null()) ignored.push_back({"method", true});
  Notes notes;
  for (const Ignored& each : ignored)
    notes.push_back(
        {"ignored-parameter"_code, {{"question", question["id"].text()}, {"name", excerpt(each.name)}}});
  return notes;
}

std::string fingerprint(const Value& posed) {
  const Task& task = find_task(Options(posed));
  std::map<std::string_view, std::string> data;
  for (const Parameter& parameter : task.parameters) {
    const Value& value = posed[parameter.name];
    if (parameter.role == Role::marking || value.is_null()) continue;
    if (std::string json = to_json(value); json != parameter.fallback) data[parameter.name] = std::move(json);
  }
  std::string text(task.name);
  for (const auto& [name, json] : data) ((text += '\0') += name) += json;
  return BigInt(Random(text).next() >> 24).to_string(36, 8);
}

}  // namespace codetree
