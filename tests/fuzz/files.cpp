// The container and the byte coders.
#include "base/message.hpp"
#include "files/container.hpp"
#include "support.hpp"

namespace codetree {

void fuzz_container(ByteView input) {
  const std::size_t methods = file_methods().size();
  const FileMethod& method = file_methods()[input[0] % methods];
  const ByteView rest = input.subspan(1);
  call("decompress", "[]", rest);

  // Repeated, so that it shrinks and is not merely stored.
  std::vector<std::uint8_t> content;
  for (std::size_t copy = 0; copy <= input[0] / methods; ++copy)
    content.insert(content.end(), rest.begin(), rest.end());
  const Bytes file = compress(content, method);
  require(std::ranges::equal(decompress(file.view()).view(), content));

  if (content.empty()) return;

  // The checksum would keep a damaged payload from its decoder, so the decoder is also called directly: on
  // the raw input, on a true payload with one byte changed, and on one whose end is the raw input.
  std::vector<std::uint8_t> coded(content.size() + encoder_slack);
  coded.resize(method.coder.encode(content, coded.data()));
  std::vector<std::uint8_t> altered = coded;
  if (rest.size() >= 3) altered[load<std::uint16_t>(rest.data()) % altered.size()] ^= rest[2];
  std::vector<std::uint8_t> overwritten = coded;
  std::copy_n(rest.begin(), std::min(rest.size(), coded.size() / 2), overwritten.rbegin());
  for (const ByteView payload : {rest, ByteView(altered), ByteView(overwritten)}) {
    try {
      method.coder.decode(payload, content);
    } catch (const Error& error) {
      require(error.what() == std::string_view("damaged-file"));
    }
  }
}

}  // namespace codetree
