#include "base/message.hpp"

#include "base/unicode.hpp"

namespace codetree {

Message::Message(MessageCode message_code, Fields fields)
    : code(message_code), details(Value::object(fields)) {}

Message::operator Value() const {
  Value result = Value::object({{"code", code.name()}});
  for (std::size_t index = 0; index < details.size(); ++index)
    result.append(details.keys()[index], details.at(index));
  return result;
}

void fail(MessageCode code, Fields details) { throw Error(Message{code, details}); }

std::string excerpt(std::string_view text) {
  constexpr int longest = 60;
  std::size_t end = 0;
  for (int count = 0; count < longest && end < text.size(); ++count) next_code_point(text, end);
  return std::string(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

}  // namespace codetree
