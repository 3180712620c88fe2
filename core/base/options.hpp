// Typed reading of arguments and options. What is absent or null takes the default; what is wrong is an
// error that names the option and says what it takes.
#pragma once

#include <span>

#include "base/message.hpp"

namespace codetree {

// `expected` names a phrase such as "a list of codewords".
[[noreturn]] void fail_argument(std::string_view name, MessageCode expected);

// A value far too large is clamped to 2^31 - 1 when there is no `high`, for a limit to refuse it.
int read_integer(const Value& value, std::string_view name, int low, std::optional<int> high = {});
const std::string& read_string(const Value& value, std::string_view name);
const std::vector<Value>& read_list(const Value& value, std::string_view name);
// A string, or a number by its spelling.
const std::string& read_spelling(const Value& value, std::string_view name);
// A number of at least 0, in any spelling that a weight can have.
Rational read_amount(const Value& value, std::string_view name);

// The same, at most 1.
Rational read_probability(const Value& value, std::string_view name);

class Options {
 public:
  // Refers to `fields`, an object or null, which must outlive it.
  explicit Options(const Value& fields, std::string_view name = "options");

  const Value& operator[](std::string_view name) const { return fields_[name]; }
  bool has(std::string_view name) const { return !fields_[name].is_null(); }
  const Value& required(std::string_view name) const;

  int integer(std::string_view name, int fallback, int low, std::optional<int> high = {}) const;
  bool flag(std::string_view name, bool fallback) const;
  // The position of the value among `names`, which follow the enum's order; the first is the default.
  template <typename Enum>
  Enum choice(std::string_view name, std::initializer_list<std::string_view> names) const {
    return static_cast<Enum>(choice_index(name, {names.begin(), names.size()}));
  }
  // The same among names that are not an enum's.
  std::size_t choice_index(std::string_view name, std::span<const std::string_view> names) const;
  int radix() const { return integer("radix", 2, 2, 36); }
  // How many bits make one unit of the option `base`, a number above 1 or "e".
  double bits_per_unit() const;

 private:
  const Value& fields_;
};

}  // namespace codetree
