#include "base/json.hpp"

#include <algorithm>
#include <cmath>

#define JSON_NO_IO
#include <nlohmann/json.hpp>

#include "base/limits.hpp"
#include "base/text_buffer.hpp"

namespace codetree {
namespace {

// Receives nlohmann's parsing events, which alone give the spelling of numbers.
class ValueBuilder {
 public:
  explicit ValueBuilder(std::string_view text) : text_(text) {}
  Value take() { return std::move(result_); }

  bool null() { return add({}); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t value) {
    return number_float(static_cast<double>(value), std::to_string(value));
  }
  bool number_unsigned(std::uint64_t value) {
    return number_float(static_cast<double>(value), std::to_string(value));
  }
  bool number_float(double value, const std::string& spelling) {
    return add(Value::spelled_number(value, spelling));
  }
  bool string(std::string& text) { return add(std::move(text)); }
  static bool binary(nlohmann::json::binary_t&) { return false; }
  bool start_object(std::size_t) { return open(Value::object()); }
  bool start_array(std::size_t) { return open(Value::array()); }
  bool end_object() { return end_array(); }
  bool key(std::string& name) {
    open_.back().key = std::move(name);
    return true;
  }
  bool end_array() {
    Value finished = std::move(open_.back().container);
    open_.pop_back();
    return add(std::move(finished));
  }
  bool parse_error(std::size_t offset, const std::string&, const nlohmann::json::exception&) const {
    const std::string_view before = text_.substr(0, offset == 0 ? 0 : offset - 1);
    fail("invalid-json"_code, {{"row", 1 + std::count(before.begin(), before.end(), '\n')},
                               {"position", before.size() - before.rfind('\n')}});
  }

 private:
  struct Open {
    Value container;
    std::string key;
  };

  bool open(Value container) {
    limits::json_depth.check(open_.size() + 1);
    open_.push_back({std::move(container), {}});
    return true;
  }

  bool add(Value value) {
    if (open_.empty()) {
      result_ = std::move(value);
    } else if (Open& parent = open_.back(); parent.container.is_object()) {
      parent.container.append(std::move(parent.key), std::move(value));
    } else {
      parent.container.push(std::move(value));
    }
    return true;
  }

  std::string_view text_;
  std::vector<Open> open_;
  Value result_;
};

void write_string(TextBuffer& out, std::string_view text) {
  out += '"';
  std::size_t plain_from = 0;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const auto byte = static_cast<unsigned char>(text[index]);
    if (byte >= 0x20 && byte != '"' && byte != '\\') continue;
    (out += text.substr(plain_from, index - plain_from)) += "\\u00";
    out += digit_char(byte / 16);
    out += digit_char(byte % 16);
    plain_from = index + 1;
  }
  (out += text.substr(plain_from)) += '"';
}

void write_number(TextBuffer& out, double number) {
  char buffer[40];
  if (std::isnan(number)) {
    out += "null";
  } else if (std::isinf(number)) {
    out += number < 0 ? "-1e999" : "1e999";
  } else if (std::abs(number) < 1e15 && number == std::floor(number)) {
    // -0 is written as 0.
    if (number < 0) out += '-';
    out.add_number(static_cast<std::uint64_t>(std::abs(number)));
  } else {
    out += std::string_view(buffer, nlohmann::detail::to_chars(buffer, std::end(buffer), number) - buffer);
  }
}

void write(TextBuffer& out, const Value& value) {
  switch (value.kind()) {
    case Value::Kind::null:
      out += "null";
      return;
    case Value::Kind::boolean:
      out += value.number() != 0 ? "true" : "false";
      return;
    case Value::Kind::number:
      return write_number(out, value.number());
    case Value::Kind::string:
      return write_string(out, value.text());
    case Value::Kind::serialized:
      out += value.text();
      return;
    case Value::Kind::array:
    case Value::Kind::object:
      break;
  }
  out += value.is_object() ? '{' : '[';
  for (std::size_t index = 0; index < value.size(); ++index) {
    if (index > 0) out += ',';
    if (value.is_object()) {
      write_string(out, value.keys()[index]);
      out += ':';
    }
    write(out, value.at(index));
  }
  out += value.is_object() ? '}' : ']';
}

template <typename Item, typename Write>
Value write_list(const std::vector<Item>& items, Write write_item) {
  TextBuffer out;
  out += '[';
  for (const Item& item : items) {
    if (out.size() > 1) out += ',';
    write_item(out, item);
  }
  out += ']';
  return Value::serialized(out.take());
}

}  // namespace

Value parse_json(std::string_view text) {
  ValueBuilder builder(text);
  using Input = decltype(nlohmann::detail::input_adapter(text.data(), text.data()));
  // json::sax_parse would also link the readers of five binary formats.
  nlohmann::detail::parser<nlohmann::json, Input>(Input(text.data(), text.data() + text.size()))
      .sax_parse(&builder);
  return builder.take();
}

std::string to_json(const Value& value) {
  TextBuffer out;
  write(out, value);
  return out.take();
}

Value stream(std::size_t count, const std::function<Value(std::size_t)>& item) {
  TextBuffer out;
  out += '[';
  for (std::size_t index = 0; index < count; ++index) {
    if (index > 0) out += ',';
    write(out, item(index));
  }
  out += ']';
  return Value::serialized(out.take());
}

Value stream(const std::vector<int>& numbers) { return write_list(numbers, write_number); }

Value stream(const std::vector<std::string>& texts) { return write_list(texts, write_string); }

}  // namespace codetree
