#include <filesystem>
#include <fstream>

#include "base/unicode.hpp"
#include "support.hpp"

using namespace codetree;

TEST_CASE("each student's variant is the one that was released") {
  std::ifstream file(std::filesystem::path(__FILE__).parent_path() / "../golden/variants.jsonl");
  int count = 0;
  for (std::string line; std::getline(file, line); ++count) {
    const Value pinned = parse_json(line);
    const Value assignment =
        Value::object({{"codetree", 1}, {"id", "golden"}, {"questions", std::vector{pinned["question"]}}});
    const Value posed = api("variant", {assignment, pinned["student"]})["questions"].at(0);
    for (const std::string& key : pinned["posed"].keys())
      CHECK_MESSAGE(to_json(posed[key]) == to_json(pinned["posed"][key]), line);
  }
  CHECK(count > 200);
}

TEST_CASE("so is each variant of format 2") {
  std::ifstream file(std::filesystem::path(__FILE__).parent_path() / "../golden/v2/variants.jsonl");
  int count = 0;
  for (std::string line; std::getline(file, line); ++count) {
    const Value pinned = parse_json(line);
    // Only the WebAssembly build knows Unicode's normal forms.
    if (count_code_points(pinned["student"].text()) != pinned["student"].text().size()) continue;
    const Value variant = api("variant", {pinned["assignment"], pinned["student"]});
    CHECK_MESSAGE(to_json(variant["posed"]) == to_json(pinned["posed"]), line);
  }
  CHECK(count > 100);
}
