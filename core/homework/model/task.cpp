#include "homework/model/task.hpp"

namespace codetree {

std::vector<std::string> split_names(std::string_view names) {
  std::vector<std::string> list;
  for (std::size_t start = 0; start < names.size(); start += list.back().size() + 1)
    list.emplace_back(names.substr(start, names.find(' ', start) - start));
  return list;
}

// A source may have a symbol named "random", but its weight is then not an object.
bool asks_for_random(const Value& parameter) {
  return parameter["random"].is_object() || parameter["random"].is_boolean();
}

bool Draft::is_open(std::string_view name) const {
  if (!fields_[name].is_null() && !asks_for_random(fields_[name])) return false;
  if (!random_)
    fail(fields_[name].is_null() ? "missing-option"_code : "needs-variant"_code, {{"name", name}});
  return true;
}

int Draft::size(std::string_view name, std::string_view setting, int fallback, int low, int high) const {
  const Value& asked = fields_[name]["random"][setting];
  return asked.is_null() ? fallback : read_integer(asked, setting, low, high);
}

int Draft::size(const Parameter& parameter, int fallback) const {
  return size(parameter.name, parameter.size.name, fallback, parameter.size.minimum, parameter.size.maximum);
}

void Draft::set_default(std::string_view name, Value value) {
  if (fields_[name].is_null()) set(name, std::move(value));
}

void Draft::draw_until(const std::function<void(Draft&)>& draw,
                       const std::function<bool(const Options&)>& suits) {
  if (random_ == nullptr) return draw(*this);
  constexpr int most_draws = 40;
  std::optional<Value> sound;
  for (int draws = 1;; ++draws) {
    const Random before = *random_;
    Value candidate = fields_;
    Draft attempt(candidate, random_);
    try {
      draw(attempt);
      const bool is_final = *random_ == before || suits(attempt.options());
      sound = std::move(candidate);
      if (is_final || draws == most_draws) break;
    } catch (const Error&) {
      if (*random_ == before || (draws == most_draws && !sound)) throw;
      if (draws == most_draws) break;
    }
  }
  fields_ = std::move(*sound);
}

void Draft::refuse_both(std::string_view name, std::string_view other) const {
  if (has(name) && has(other) && format_of(options()) == Format::two)
    fail("conflicting-parameters"_code, {{"name", name}, {"other", other}, {"parameter", name}});
}

Judgement correct() { return {1, "correct"_code, {}}; }

Judgement wrong(Notes feedback, MessageCode verdict) { return {0, verdict, std::move(feedback)}; }

Judgement plainly_wrong(const Message& fault, MessageCode verdict) { return {0, verdict, {fault}, {fault}}; }

Judgement unreadable(const Message& cause) { return plainly_wrong(cause, "unreadable"_code); }

const Parameter* Task::parameter(std::string_view parameter_name) const {
  for (const Parameter& each : parameters) {
    if (each.name == parameter_name) return &each;
  }
  return nullptr;
}

}  // namespace codetree
