// One executable for every fuzzer: CODETREE_FUZZER names the one to run.
#include <map>

#include "support.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace codetree;
  static const auto fuzzer = [] {
    const std::map<std::string_view, void (*)(ByteView)> fuzzers = {
        {"tables", fuzz_tables}, {"digits", fuzz_digits},       {"numbers", fuzz_numbers},
        {"tokens", fuzz_tokens}, {"container", fuzz_container}, {"answers", fuzz_answers}};
    const char* const name = std::getenv("CODETREE_FUZZER");
    return fuzzers.at(name == nullptr ? "" : name);
  }();
  if (size > 0) fuzzer({data, size});
  return 0;
}
