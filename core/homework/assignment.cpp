#include "homework/assignment.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>
#include <utility>

#include "base/limits.hpp"
#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "homework/answers/typing.hpp"
#include "homework/posing.hpp"
#include "homework/tasks/families.hpp"

namespace codetree {
namespace {

const std::string& read_name(const Value& name, std::string_view field) {
  if (is_blank(name)) fail("missing-option"_code, {{"name", field}});
  return read_spelling(name, field);
}

bool can_build_on(const Value& question, const Value& other) {
  return find_task(Options(other)).offers_code && is_blank(other["uses"]) &&
         find_task(Options(question)).parameter("uses") != nullptr;
}

void refuse_unknown_settings(const Value& file) {
  const std::vector<std::string_view> known{"codetree",        "id",       "title",    "instructions",
                                            "identifierLabel", "feedback", "attempts", "conventions",
                                            "exercises",       "questions"};
  for (const std::string& name : file.keys()) {
    if (std::find(known.begin(), known.end(), name) == known.end())
      fail("unknown-parameter"_code, {{"name", excerpt(name)}, {"choices", known}});
  }
}

}  // namespace

std::string identity_of(std::string_view student) {
  std::u32string signs = to_code_points(normal_form(student, NormalForm::caseless));
  // Soft hyphens, and the joiners and direction marks that pasting brings.
  std::erase_if(signs, [](char32_t sign) {
    return sign == 0xAD || (sign >= 0x200B && sign <= 0x200F) || sign == 0x2060 || sign == 0xFEFF;
  });
  for (char32_t& sign : signs) sign = is_space(sign) ? ' ' : plain_sign(sign);
  signs.erase(
      std::unique(signs.begin(), signs.end(), [](char32_t a, char32_t b) { return a == ' ' && b == ' '; }),
      signs.end());
  return std::string(trim(to_utf8(signs)));
}

Format read_format(const Value& file, std::string_view required_field, MessageCode wrong_kind) {
  const double version = file["codetree"].number();
  if (version > static_cast<int>(Format::two)) fail("newer-format"_code, {{"version", file["codetree"]}});
  if (!file["codetree"].is_number() || (version != 1 && version != 2) || file[required_field].is_null())
    fail(wrong_kind);
  return version == 1 ? Format::one : Format::two;
}

void within(const Value& question, const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    if (!error.message.details["exercise"].is_null()) throw;
    throw Error(error.message, {{"question", excerpt(question["id"].text())}});
  }
}

Assignment::Assignment(const Value& file)
    : file_(file), format_(read_format(file, "questions", "not-an-assignment"_code)) {
  if (format_ == Format::two) refuse_unknown_settings(file);
  read_name(file["id"], "id");
  for (const std::string_view name : {"title", "instructions", "identifierLabel"})
    check_wording(file[name], name);
  const Options settings(file);
  settings.choice<int>("feedback", {"immediate", "withheld"});
  settings.integer("attempts", 1, 1);
  if (read_list(file["questions"], "questions").empty()) fail("no-questions"_code);
  limits::questions.check(questions().size());

  std::map<std::string_view, int> index_of;
  for (const Value& question : questions()) {
    const std::string& name = read_name(question["id"], "questions.id");
    if (!index_of.emplace(name, static_cast<int>(index_of.size())).second)
      fail("duplicate-question"_code, {{"question", excerpt(name)}});
  }
  exercise_of_.assign(questions().size(), -1);
  if (format_ == Format::two) {
    check_conventions(file["conventions"]);
    find_parts();
  }
  // An exercise is drawn whole, so two must not wait for each other.
  const auto is_drawn_in_time = [this](std::size_t used, std::size_t user) {
    return exercise_of_[user] < 0 || exercise_of_[used] <= exercise_of_[user];
  };
  for (const Value& question : questions()) {
    within(question, [&] {
      points_.push_back(question["points"].is_null() ? Rational(1)
                                                     : read_amount(question["points"], "points"));
      if (format_ == Format::two) Options(question).integer("attempts", 1, 1);
      uses_.push_back(-1);
      if (is_blank(question["uses"])) return;
      const auto used = index_of.find(question["uses"].text());
      if (used == index_of.end() || !can_build_on(question, questions()[used->second]) ||
          !is_drawn_in_time(used->second, uses_.size() - 1)) {
        fail("cannot-build-on"_code, {{"other", excerpt(question["uses"].text())}, {"parameter", "uses"}});
      }
      uses_.back() = used->second;
    });
  }
}

void Assignment::find_parts() {
  std::map<std::string_view, const Value*> waiting;
  const Value& listed = file_["exercises"];
  for (const Value& exercise : listed.is_null() ? listed.items() : read_list(listed, "exercises")) {
    const std::string& name = read_name(exercise["id"], "exercises.id");
    if (!waiting.emplace(name, &exercise).second)
      fail("duplicate-exercise"_code, {{"exercise", excerpt(name)}});
    for (const std::string_view field : {"title", "prompt"}) check_wording(exercise[field], field);
  }
  for (std::size_t index = 0; index < questions().size(); ++index) {
    const Value& question = questions()[index];
    if (is_blank(question["exercise"])) continue;
    within(question, [&] {
      const std::string& name = read_spelling(question["exercise"], "exercise");
      const auto found = waiting.find(name);
      if (found == waiting.end()) fail("unknown-exercise"_code, {{"value", excerpt(name)}});
      if (found->second != nullptr) {
        exercises_.push_back({std::exchange(found->second, nullptr), index, 0});
      } else if (questions()[index - 1]["exercise"].text() != name) {
        fail("scattered-parts"_code, {{"value", excerpt(name)}});
      }
      ++exercises_.back().parts;
      exercise_of_[index] = static_cast<int>(exercises_.size()) - 1;
    });
  }
  for (const auto& [name, exercise] : waiting) {
    if (exercise != nullptr) fail("no-parts"_code, {{"exercise", excerpt(name)}});
  }
}

Rational Assignment::max_points() const {
  return std::accumulate(points_.begin(), points_.end(), Rational());
}

std::string Assignment::student_key(std::string_view student) const {
  return format_ == Format::one ? to_lower(trim(student)) : identity_of(student);
}

Notes Assignment::notes(const std::vector<Value>& variant) const {
  Notes all;
  for (std::size_t index = 0; format_ == Format::one && index < variant.size(); ++index) {
    const Notes more =
        variant[index].is_null() ? Notes() : ignored_parameters(questions()[index], variant[index]);
    all.insert(all.end(), more.begin(), more.end());
  }
  return all;
}

}  // namespace codetree
