#include "homework/shared_data.hpp"

#include "homework/kinds/kinds.hpp"
#include "homework/posing.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

bool is_exercise_field(std::string_view name) { return name == "id" || name == "title" || name == "prompt"; }

}  // namespace

SharedData::SharedData(const Value& exercise) : fields_(exercise) {
  for (const std::string& name : exercise.keys()) {
    if (is_left_blank(exercise[name])) {
      fields_.remove(name);
    } else if (!is_exercise_field(name)) {
      unsettled_.insert(name);
    }
  }
}

std::vector<std::size_t> SharedData::posing_order(std::span<const Value> parts) const {
  std::multimap<int, std::size_t, std::greater<>> by_claim;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    within(parts[index], [&] {
      const Task& task = find_task(Options(parts[index]));
      int claim = task.offers_code ? 100 : 0;
      for (const std::string& name : offered_to(parts[index])) {
        // A message is drawn over a source, so a text that is to be counted is better drawn by another.
        const Parameter* const parameter = task.parameter(name);
        if (parameter != nullptr && parameter->role == Role::data)
          claim += parameter->kind == &kinds::message ? 1 : 2;
      }
      by_claim.emplace(is_left_blank(parts[index]["uses"]) ? claim : -1, index);
    });
  }
  std::vector<std::size_t> order;
  for (const auto& entry : by_claim) order.push_back(entry.second);
  return order;
}

std::vector<std::string> SharedData::offered_to(const Value& part) const {
  const Task& task = find_task(Options(part));
  const bool builds_on_another = !is_left_blank(part["uses"]);
  std::vector<std::string> names;
  for (const std::string& name : fields_.keys()) {
    if (is_exercise_field(name) || !is_left_blank(part[name])) continue;
    const Parameter* const parameter = task.parameter(name);
    if (name == "symbols"
            ? task.parameter("codewords") != nullptr && !builds_on_another &&
                  is_left_blank(part["codewords"]) && is_left_blank(part["method"])
            : parameter != nullptr && parameter->role != Role::derived &&
                  parameter->kind != &kinds::question && !(parameter->inherited && builds_on_another))
      names.push_back(name);
  }
  return names;
}

Value SharedData::given_to(Value part, const std::vector<std::string>& names) const {
  for (const std::string& name : names) part.set(name, fields_[name]);
  return part;
}

void SharedData::settle(const Value& posed, const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    if (unsettled_.erase(name) == 0 || posed[name].is_null()) continue;
    fields_.set(name, posed[name]);
    if (name == "matrix" && !posed["states"].is_null()) fields_.set("states", posed["states"]);
    if (name != "codewords") continue;
    fields_.set("symbols", posed["symbols"]);
    if (fields_["radix"].is_null() && posed["radix"].number() > 2) fields_.set("radix", posed["radix"]);
  }
}

Value SharedData::posed() const {
  if (!unsettled_.empty())
    fail("unused-data"_code,
         {{"name", excerpt(*unsettled_.begin())}, {"parameter", excerpt(*unsettled_.begin())}});
  return fields_;
}

}  // namespace codetree
