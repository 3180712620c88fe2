#include "homework/task.hpp"

#include "homework/tasks/tasks.hpp"

namespace codetree {

std::span<const Task* const> all_tasks() {
  static const Task* const tasks[] = {&huffman_task,
                                      &optimal_code_task,
                                      &shannon_fano_task,
                                      &shannon_task,
                                      &shannon_fano_elias_task,
                                      &code_from_lengths_task,
                                      &classify_task,
                                      &ambiguous_string_task,
                                      &sardinas_patterson_task,
                                      &encode_task,
                                      &decode_task,
                                      &tunstall_task,
                                      &judge_dictionary_task,
                                      &lz78_encode_task,
                                      &lz78_decode_task,
                                      &lzw_encode_task,
                                      &lzw_decode_task,
                                      &lz77_encode_task,
                                      &lz77_decode_task,
                                      &arithmetic_task,
                                      &entropy_task,
                                      &mean_length_task,
                                      &efficiency_task,
                                      &redundancy_task,
                                      &kraft_sum_task,
                                      &tunstall_rate_task,
                                      &divergence_task,
                                      &joint_task,
                                      &typical_size_task,
                                      &typical_probability_task,
                                      &smallest_set_task};
  return tasks;
}

const Task& find_task(const Options& question) {
  const std::string& name = read_string(question.required("task"), "task");
  for (const Task* task : all_tasks()) {
    if (task->name == name) return *task;
  }
  fail("unknown-choice"_code,
       {{"name", "task"},
        {"value", excerpt(name)},
        {"choices", Value::list(all_tasks(), [](const Task* task) { return task->name; })}});
}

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

void Draft::set_default(std::string_view name, Value value) {
  if (fields_[name].is_null()) set(name, std::move(value));
}

Judgement correct() { return {1, "correct"_code, {}}; }

Judgement wrong(Notes feedback, MessageCode verdict) { return {0, verdict, std::move(feedback)}; }

}  // namespace codetree
