// The WebAssembly face of api/call.hpp. JavaScript copies text and bytes straight into and out of views on
// these buffers, which is several times faster than Embind's conversion of strings.
#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <emscripten/val.h>
#include <malloc.h>

#include <new>

#include "api/call.hpp"
#include "base/normal_forms.hpp"
#include "base/progress.hpp"

namespace {

using emscripten::typed_memory_view;
using emscripten::val;

codetree::Bytes request;
codetree::Reply reply;

val& progress_callback() {
  static val callback = val::undefined();
  return callback;
}

// A view to write the arguments' JSON into, followed by any bytes; null if there is no room.
val open_request(std::size_t size) {
  try {
    request = codetree::Bytes(size);
  } catch (const std::bad_alloc&) {
    return val::null();
  }
  return val(typed_memory_view(size, request.data()));
}

// A view of the reply's JSON. Views hold until the next call into the module.
val run(const std::string& name, std::size_t json_size, const val& on_progress) {
  progress_callback() = on_progress;
  codetree::progress_listener = nullptr;
  if (!on_progress.isUndefined())
    codetree::progress_listener = [](double fraction) { progress_callback()(fraction); };
  reply = codetree::call(name, {reinterpret_cast<const char*>(request.data()), json_size},
                         request.view().subspan(json_size));
  request = {};
  return val(typed_memory_view(reply.json.size(), reinterpret_cast<const std::uint8_t*>(reply.json.data())));
}

val reply_bytes() { return val(typed_memory_view(reply.bytes.size(), reply.bytes.data())); }

void close_reply() {
  // Assigning an empty string would keep its capacity.
  std::string().swap(reply.json);
  reply.bytes = {};
}

std::string normal_form_by_javascript(const std::string& text, codetree::NormalForm form) {
  constexpr const char* names[] = {"NFC", "NFD", "NFKC"};
  const val name(names[static_cast<int>(form)]);
  val result = val(text).call<val>("normalize", name);
  // Going through the capitals folds ß and the final sigma too.
  if (form == codetree::NormalForm::caseless)
    result = result.call<val>("toLowerCase")
                 .call<val>("toUpperCase")
                 .call<val>("toLowerCase")
                 .call<val>("normalize", name);
  return result.as<std::string>();
}

std::size_t memory_size() { return emscripten_get_heap_size(); }

std::size_t memory_in_use() { return mallinfo().uordblks; }

}  // namespace

EMSCRIPTEN_BINDINGS(codetree) {
  codetree::platform_normal_form = normal_form_by_javascript;
  emscripten::function("openRequest", &open_request);
  emscripten::function("run", &run);
  emscripten::function("replyBytes", &reply_bytes);
  emscripten::function("closeReply", &close_reply);
  emscripten::function("memorySize", &memory_size);
  emscripten::function("memoryInUse", &memory_in_use);
}
