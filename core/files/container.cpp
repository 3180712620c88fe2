#include "files/container.hpp"

#define XXH_INLINE_ALL
#define XXH_NO_XXH3
#include <xxhash.h>

#include "base/limits.hpp"

namespace codetree {
namespace {

// The high first byte keeps the file from being taken for text.
constexpr std::uint8_t magic[] = {0x89, 'C', 'T', 'Z'};
constexpr std::uint8_t container_version = 1;
enum HeaderOffset {
  version_at = 4,
  method_at = 5,
  stored_at = 6,
  length_at = 8,
  content_sum_at = 16,
  file_sum_at = 24
};

std::uint64_t checksum(ByteView bytes, std::uint64_t seed = 0) {
  return XXH64(bytes.data(), bytes.size(), seed);
}

// Covers every other byte of the file, so that any alteration is refused before it is decoded.
std::uint64_t file_checksum(ByteView file) {
  return checksum(file.subspan(container_header_size), checksum(file.first(file_sum_at)));
}

// Every field but the method and the checksums.
void check_header(ByteView file) {
  if (file.size() < sizeof magic || !std::equal(std::begin(magic), std::end(magic), file.begin()))
    fail("not-compressed"_code);
  if (file.size() < container_header_size) fail_damaged();
  if (file[version_at] > container_version) fail("newer-format"_code, {{"version", file[version_at]}});
  if (file[version_at] != container_version || load<std::uint16_t>(file.data() + stored_at) > 1)
    fail_damaged();
  limits::file_bytes.check(load<std::uint64_t>(file.data() + length_at));
}

}  // namespace

Bytes compress(ByteView input, const FileMethod& method) {
  limits::file_bytes.check(input.size());
  Bytes file(container_header_size + input.size() + encoder_slack);
  std::uint8_t* const header = file.data();
  const std::size_t coded = input.empty() ? 0 : method.coder.encode(input, header + container_header_size);
  const bool stored = coded >= input.size();
  if (stored) std::copy(input.begin(), input.end(), header + container_header_size);
  file.truncate(container_header_size + (stored ? input.size() : coded));

  std::copy(std::begin(magic), std::end(magic), header);
  header[version_at] = container_version;
  header[method_at] = method.number;
  store<std::uint16_t>(header + stored_at, stored ? 1 : 0);
  store<std::uint64_t>(header + length_at, input.size());
  store(header + content_sum_at, checksum(input));
  store(header + file_sum_at, file_checksum(file.view()));
  return file;
}

ContainerHeader read_header(ByteView file) {
  check_header(file);
  const FileMethod* method = find_file_method(file[method_at]);
  if (!method) fail("newer-format"_code, {{"version", file[version_at]}, {"fileMethod", file[method_at]}});
  return {*method, load<std::uint16_t>(file.data() + stored_at) == 1,
          static_cast<std::size_t>(load<std::uint64_t>(file.data() + length_at))};
}

Bytes decompress(ByteView file) {
  check_header(file);
  // Before the method is looked up: a newer method comes with a right checksum, and an altered byte does not.
  if (file_checksum(file) != load<std::uint64_t>(file.data() + file_sum_at)) fail_damaged();
  const ContainerHeader header = read_header(file);
  const ByteView payload = file.subspan(container_header_size);
  if (header.stored && payload.size() != header.length) fail_damaged();
  Bytes content(header.length);
  if (header.stored) {
    std::copy(payload.begin(), payload.end(), content.data());
  } else {
    header.method.coder.decode(payload, {content.data(), content.size()});
  }
  if (checksum(content.view()) != load<std::uint64_t>(file.data() + content_sum_at)) fail_damaged();
  return content;
}

}  // namespace codetree
