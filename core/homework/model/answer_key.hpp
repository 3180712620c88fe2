// The right answers to a question, listed for a platform that can only compare: a number with intervals, a
// text with strings, a choice with the truth.
#pragma once

#include "base/message.hpp"

namespace codetree {

// The numbers from `low` to `high`, both included.
struct Band {
  double low;
  double high;
  // The mistake that leads there. Without one, they are right.
  std::optional<MessageCode> slip;
};

// One of the three ways is filled in.
struct FieldKey {
  std::string_view field;
  // The first that holds a number decides.
  std::vector<Band> bands;
  std::vector<std::string> spellings;
  bool ignores_case = false;
  std::optional<bool> truth;
};

struct AnswerKey {
  std::vector<FieldKey> fields;
  // They replace the task's own, and ask only for what can be compared.
  Notes rules;
  // Otherwise each field earns its share.
  bool is_all_or_nothing = true;
  // Why this question has no key, though others of its task do.
  std::optional<MessageCode> obstacle;
};

}  // namespace codetree
