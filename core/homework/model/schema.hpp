// What a task says of itself. Reading a question, the composer's fields, the data of the statement and the
// answer's editors all follow from the kinds named here.
#pragma once

#include <span>

#include "base/options.hpp"

namespace codetree {

// The assignment format that a question was posed in, which it keeps as `format`. One that comes on its own
// has none: it gets format 1's defaults, as programs expect, and may use every parameter.
enum class Format { none, one, two };
Format format_of(const Options& question);

struct Parameter;

// A parameter may be written in any form that the API takes, or as text that a person would type. Its kind
// brings it to one form, which is what variants show and tasks read.
struct ParameterKind {
  std::string_view name;
  Value (*read)(const Value& given, const Parameter& parameter);
};

enum class Role {
  setting,  // said in the statement
  data,     // shown under it, and drawn for each student when left out
  marking,  // the teacher's alone
  derived,  // filled in from the others
};

// What `{"random": {name: n}}` can ask for.
struct RandomSize {
  std::string_view name;
  int minimum = 0;
  int maximum = 0;
};

// A choice that a teacher makes once for an assignment, under `conventions`.
struct Convention {
  std::string_view name;
  // It does not reach a question that has this other parameter.
  std::string_view unless;
};

struct Parameter {
  std::string_view name;
  const ParameterKind* kind = nullptr;
  Role role = Role::setting;
  std::string_view fallback;  // as JSON; empty for none
  std::optional<int> minimum;
  std::optional<int> maximum;
  std::span<const std::string_view> choices;
  RandomSize size;
  bool inherited = false;       // from the question that this one `uses`, if there is one
  bool since_format_2 = false;  // format 1 passed over it, and so still does
  Convention convention;
  bool stands_for_source = false;  // it only serves to count the source from a text

  constexpr Parameter with_role(Role other) const {
    Parameter changed = *this;
    changed.role = other;
    return changed;
  }
  constexpr Parameter with_size(int least, int most) const {
    Parameter changed = *this;
    changed.size = {size.name, least, most};
    return changed;
  }
  constexpr Parameter inheritable() const {
    Parameter changed = *this;
    changed.inherited = true;
    return changed;
  }

  // Its value in a question, or else its default; with neither, "missing-option". Each checks the range.
  Value in(const Options& question) const;
  int integer(const Options& question) const;
  // The place of the value among `choices`, which follow the enum's order.
  template <typename Enum>
  Enum choice(const Options& question) const {
    return static_cast<Enum>(choice_index(in(question)));
  }
  std::size_t choice_index(const Value& value) const;

  // For tasks().
  Value description() const;
};

struct AnswerField {
  std::string_view name;
  std::string_view kind;
  // How what was typed is understood, which must not depend on the right answer. Throws if it is not.
  Message (*read)(const Options& question, const Value& typed) = nullptr;
  // What the marker demands of it, for the statement to say.
  Notes (*rules)(const Options& question) = nullptr;
  // If set, the field is asked only where this parameter, or its default, lists its name.
  std::string_view listed_in;
};

}  // namespace codetree
