// Plain data, as JSON has it: what the public API takes and returns, and what messages carry.
// Exact numbers become strings, and a number read from JSON keeps its spelling, so 0.1 stays one tenth.
//
//   Value::object({{"meanLength", Rational(12, 5)}, {"lengths", std::vector{1, 2, 2}}})
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/rational.hpp"

namespace codetree {

class Field;
using Fields = std::initializer_list<Field>;

class Value {
 public:
  enum class Kind : unsigned char { null, boolean, number, string, array, object, serialized };

  Value();
  Value(std::nullptr_t);
  Value(double number);
  template <std::integral T>
  Value(T number) : Value(static_cast<double>(number)) {
    if constexpr (std::is_same_v<T, bool>) kind_ = Kind::boolean;
  }
  Value(const char* text);
  Value(std::string_view text);
  Value(std::string text);
  Value(const BigInt& exact);
  Value(const Rational& exact);
  template <typename T>
  Value(const std::optional<T>& maybe) : Value(maybe ? Value(*maybe) : Value()) {}
  template <typename T>
  Value(const std::vector<T>& items) : Value(list(items, [](const T& item) { return Value(item); })) {}

  // Defined out of line: inlined at every use, they would be a large part of the module.
  Value(const Value&);
  Value(Value&&) noexcept;
  Value& operator=(const Value&);
  Value& operator=(Value&&) noexcept;
  ~Value();

  static Value array();
  static Value object(Fields fields = {});
  static Value spelled_number(double number, std::string spelling);
  // JSON text that is written out as it stands, and cannot be looked into. See stream() in json.hpp.
  static Value serialized(std::string json);
  template <typename Range, typename Convert>
  static Value list(const Range& items, Convert convert) {
    Value result = array();
    for (const auto& item : items) result.push(convert(item));
    return result;
  }

  Kind kind() const { return kind_; }
  bool is_null() const { return kind_ == Kind::null; }
  bool is_boolean() const { return kind_ == Kind::boolean; }
  bool is_number() const { return kind_ == Kind::number; }
  bool is_string() const { return kind_ == Kind::string; }
  bool is_array() const { return kind_ == Kind::array; }
  bool is_object() const { return kind_ == Kind::object; }

  double number() const { return number_; }
  // A string's content, or the spelling of a number that was read from JSON.
  const std::string& text() const { return text_; }
  // An array's items, or an object's values in the order of keys().
  const std::vector<Value>& items() const { return items_; }
  const std::vector<std::string>& keys() const { return keys_; }
  std::size_t size() const { return items_.size(); }
  // Both give null for what is absent.
  const Value& at(std::size_t index) const;
  const Value& operator[](std::string_view key) const;

  // Moves an item out, leaving null in its place.
  Value take(std::size_t index);
  Value& push(Value item);
  // Adds a field even if the key is taken, so that readers can name a duplicate.
  Value& append(std::string key, Value value);
  Value& set(std::string_view key, Value value);
  Value& set(Fields fields);
  void remove(std::string_view key);

 private:
  Kind kind_ = Kind::null;
  double number_ = 0;
  std::string text_;
  std::vector<Value> items_;
  std::vector<std::string> keys_;
};

// A key, and where its value is. It is good only until the end of the call that it is written in. Owning
// nothing, it needs no code to destroy it, of which there would be two copies at each of a thousand places.
class Field {
 public:
  template <typename T>
  Field(std::string_view name, const T& value) : key(name), place_(&value), make_(copy<T>) {}
  Field(std::string_view name, const char* text) : key(name), place_(text), make_(spell) {}
  Field(std::string_view name, Value&& value) : key(name), place_(&value), make_(take) {}

  // Once only, since a temporary is moved out.
  Value value() const { return make_(place_); }

  std::string_view key;

 private:
  template <typename T>
  static Value copy(const void* place) {
    return *static_cast<const T*>(place);
  }
  static Value spell(const void* text) { return static_cast<const char*>(text); }
  static Value take(const void* place) { return std::move(*static_cast<Value*>(const_cast<void*>(place))); }

  const void* place_;
  Value (*make_)(const void*);
};

}  // namespace codetree
