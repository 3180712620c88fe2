#include "base/value.hpp"

#include <algorithm>
#include <utility>

namespace codetree {

Value::Value() = default;
Value::Value(std::nullptr_t) {}
Value::Value(double number) : kind_(Kind::number), number_(number) {}
Value::Value(const char* text) : kind_(Kind::string), text_(text) {}
Value::Value(std::string_view text) : kind_(Kind::string), text_(text) {}
Value::Value(std::string text) : kind_(Kind::string), text_(std::move(text)) {}
Value::Value(const BigInt& exact) : Value(exact.to_string()) {}
Value::Value(const Rational& exact) : Value(exact.to_string()) {}
Value::Value(const Value&) = default;
Value::Value(Value&&) noexcept = default;
Value& Value::operator=(const Value&) = default;
Value& Value::operator=(Value&&) noexcept = default;
Value::~Value() = default;

Value Value::array() {
  Value result;
  result.kind_ = Kind::array;
  return result;
}

Value Value::object(Fields fields) {
  Value result;
  result.kind_ = Kind::object;
  result.items_.reserve(fields.size());
  result.keys_.reserve(fields.size());
  for (const Field& field : fields) result.append(std::string(field.key), field.value());
  return result;
}

Value Value::spelled_number(double number, std::string spelling) {
  Value result(number);
  result.text_ = std::move(spelling);
  return result;
}

Value Value::serialized(std::string json) {
  Value result(std::move(json));
  result.kind_ = Kind::serialized;
  return result;
}

const Value& Value::at(std::size_t index) const {
  static const Value absent;
  return index < items_.size() ? items_[index] : absent;
}

const Value& Value::operator[](std::string_view key) const {
  const auto found = std::find(keys_.begin(), keys_.end(), key);
  return at(found == keys_.end() ? items_.size() : found - keys_.begin());
}

Value Value::take(std::size_t index) { return index < size() ? std::exchange(items_[index], {}) : Value(); }

Value& Value::push(Value item) {
  if (items_.empty()) items_.reserve(3);  // most are short, and growing one by one is slow
  items_.push_back(std::move(item));
  return *this;
}

Value& Value::append(std::string key, Value value) {
  keys_.push_back(std::move(key));
  return push(std::move(value));
}

Value& Value::set(std::string_view key, Value value) {
  const auto found = std::find(keys_.begin(), keys_.end(), key);
  if (found == keys_.end()) return append(std::string(key), std::move(value));
  items_[found - keys_.begin()] = std::move(value);
  return *this;
}

Value& Value::set(Fields fields) {
  // A field may refer to an item of this very object, which setting another could move.
  Value given = object(fields);
  for (std::size_t index = 0; index < given.size(); ++index) set(given.keys_[index], given.take(index));
  return *this;
}

void Value::remove(std::string_view key) {
  const auto found = std::find(keys_.begin(), keys_.end(), key);
  if (found == keys_.end()) return;
  items_.erase(items_.begin() + (found - keys_.begin()));
  keys_.erase(found);
}

}  // namespace codetree
