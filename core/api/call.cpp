#include "api/call.hpp"

#include <new>

#include "base/json.hpp"
#include "base/limits.hpp"
#include "tables/encoding.hpp"

namespace codetree {
namespace {

Value run(std::string_view name, Call& request) {
  for (const Operations operations : linked_operations()) {
    for (const Operation& operation : operations) {
      if (operation.name == name) return operation.run(request);
    }
  }
  fail("unknown-operation"_code, {{"name", name}});
}

Reply error_reply(Message error) {
  return {to_json(Value::object(
      {{"error", Value::object({{"code", error.code.name()}, {"details", std::move(error.details)}})}}))};
}

}  // namespace

std::string Call::text() const {
  if (arguments.at(0).is_string()) return arguments.at(0).text();
  return decode_text({reinterpret_cast<const char*>(input.data()), input.size()}).text;
}

Value Call::decoder_input(std::string_view main, std::initializer_list<std::string_view> others) {
  const Options given = options(1);
  Value fields = arguments.take(0);
  if (!fields.is_object()) fields = Value::object({{main, std::move(fields)}});
  for (const std::string_view name : others) {
    if (given.has(name)) fields.set(name, given[name]);
  }
  return fields;
}

Reply call(std::string_view name, std::string_view arguments, ByteView input) {
  try {
    Call request{parse_json(arguments), input};
    std::string json = to_json(Value::object({{"value", run(name, request)}}));
    return {std::move(json), std::move(request.output)};
  } catch (Error& error) {
    return error_reply(std::move(error.message));
  } catch (const std::bad_alloc&) {
    return error_reply(
        {"limit"_code, {{"what", limits::memory.what.name()}, {"maximum", limits::memory.maximum}}});
  }
}

}  // namespace codetree
