// Errors, notes and feedback are a stable code with parameters; web/locales/messages/ has the sentences.
// Rows and positions in parameters count from 1.
//
//   fail("negative-weight"_code, {{"row", 3}, {"value", "-1"}});
#pragma once

#include <exception>

#include "base/value.hpp"

namespace codetree {

// Only the literal makes one, so a search for the literal finds every code that needs a translation.
class MessageCode {
 public:
  constexpr std::string_view name() const { return name_; }
  friend constexpr bool operator==(MessageCode a, MessageCode b) { return a.name_ == b.name_; }

 private:
  constexpr explicit MessageCode(std::string_view name) : name_(name) {}
  friend constexpr MessageCode operator""_code(const char* name, std::size_t size);
  std::string_view name_;
};

constexpr MessageCode operator""_code(const char* name, std::size_t size) {
  return MessageCode({name, size});
}

struct Message {
  Message(MessageCode message_code, Fields fields = {});
  // {code, ...details}
  operator Value() const;

  MessageCode code;
  Value details;
};

using Notes = std::vector<Message>;

struct Error : std::exception {
  explicit Error(Message cause, Fields more = {}) : message(std::move(cause)) { message.details.set(more); }
  const char* what() const noexcept override { return message.code.name().data(); }

  Message message;
};

[[noreturn]] void fail(MessageCode code, Fields details = {});

// User text cut to a length that a message can quote.
std::string excerpt(std::string_view text);

}  // namespace codetree
