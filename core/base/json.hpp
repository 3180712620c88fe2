// JSON text to and from Value. Objects keep their order and their duplicate keys.
#pragma once

#include <functional>

#include "base/value.hpp"

namespace codetree {

// Throws "invalid-json", or "limit" when nested too deeply.
Value parse_json(std::string_view text);

// Infinities are written as ±1e999, which JavaScript reads back as such; NaN is written as null.
std::string to_json(const Value& value);

// An array for output only. Each item is written as soon as it is made, so a long one costs only its text.
Value stream(std::size_t count, const std::function<Value(std::size_t)>& item);

template <typename T>
Value stream(const std::vector<T>& items) {
  return stream(items.size(), [&items](std::size_t index) { return Value(items[index]); });
}

// The commonest long lists, without a Value for each item.
Value stream(const std::vector<int>& numbers);
Value stream(const std::vector<std::string>& texts);

}  // namespace codetree
