#include "homework/tasks/dangling_sets.hpp"

#include <algorithm>
#include <set>

#include "homework/answers/credit.hpp"

namespace codetree {
namespace {

using Suffixes = std::set<std::string>;

Suffixes set_after(const Suffixes& set, const Codewords& codewords) {
  Suffixes next;
  for (const std::string& suffix : set) {
    for (const std::string& word : codewords) {
      if (suffix.starts_with(word)) next.insert(suffix.substr(word.size()));
      if (word.starts_with(suffix)) next.insert(word.substr(suffix.size()));
    }
  }
  return next;
}

Message fault_in_set(const GivenCode& code, const DanglingSets& dangling, std::size_t index,
                     const Suffixes& given, const Suffixes& right) {
  const bool may_be_unfinished = given.contains("");
  for (const Dangling& each :
       index < dangling.sets.size() && !may_be_unfinished ? dangling.sets[index] : std::vector<Dangling>()) {
    if (given.contains(std::string(each.suffix))) continue;
    return {"missing-suffix"_code,
            {{"number", index + 1},
             {"whole", code.signs.write(each.whole)},
             {"prefix", code.signs.write(each.prefix)}}};
  }
  for (const std::string& suffix : given) {
    if (!right.contains(suffix))
      return {"extra-suffix"_code, {{"number", index + 1}, {"suffix", code.signs.write(suffix)}}};
  }
  return {"went-on-wrongly"_code, {{"number", index + 1}}};
}

}  // namespace

std::vector<TypedSet> as_typed_sets(const DanglingSets& dangling) {
  std::vector<TypedSet> sets;
  for (const std::vector<Dangling>& set : dangling.sets) {
    sets.emplace_back();
    for (const Dangling& each : set) sets.back().suffixes.emplace(each.suffix);
  }
  return sets;
}

Judgement judge_sets(const GivenCode& code, const std::vector<TypedSet>& given, const Options& question) {
  const DanglingSets dangling = dangling_sets(code.codewords);
  std::vector<TypedSet> right = as_typed_sets(dangling);
  const std::size_t listed = right.size();
  const bool is_ambiguous = dangling.stop == DanglingStop::empty_word;
  const std::size_t needed = std::max<std::size_t>(
      1, is_ambiguous || dangling.stop == DanglingStop::cut_short ? listed : listed - 1);
  while (right.size() < given.size()) right.push_back({set_after(right.back().suffixes, code.codewords)});

  const auto matches = [&](std::size_t index) {
    const Suffixes& wanted = right[index].suffixes;
    const Suffixes& typed = given[index].suffixes;
    if (!is_ambiguous || index + 1 < listed) return typed == wanted;
    if (index >= listed && typed == given[index - 1].suffixes) return true;
    const bool shows_empty_word = typed.contains("") || given[index].may_hold_empty_word;
    return (shows_empty_word || index >= listed) &&
           std::includes(wanted.begin(), wanted.end(), typed.begin(), typed.end());
  };
  const Alignment alignment{std::max(listed, given.size()), given.size(), matches};
  const std::size_t same = alignment.right_start();
  if (same == given.size() && same >= needed) return correct();
  if (same == given.size())
    return with_partial_credit(question, alignment, {"stopped-early"_code, {{"number", same}}});
  Message fault = fault_in_set(code, dangling, same, given[same].suffixes, right[same].suffixes);
  const MessageCode kind =
      fault.code == "extra-suffix"_code ? "kind-extra-suffix"_code : "kind-missing-suffix"_code;
  return with_partial_credit(question, alignment, std::move(fault)).of_kind(kind);
}

}  // namespace codetree
