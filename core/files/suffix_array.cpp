// Induced sorting (SA-IS: Nong, Zhang and Chan, 2009). A suffix "rises" if it is less than the next one, and
// a "valley" is one that rises after one that does not. The order of the valleys gives that of all suffixes.
#include "files/suffix_array.hpp"

#include <algorithm>
#include <numeric>

namespace codetree {
namespace {

using Numbers = std::vector<std::uint32_t>;

// A key is twice a letter, plus 1 if its suffix rises. One read then gives both, and keys sort as suffixes
// do.
bool rises(std::uint32_t key) { return key % 2 != 0; }

bool is_valley(const Numbers& keys, std::uint32_t at) {
  return at > 0 && rises(keys[at]) && !rises(keys[at - 1]);
}

// Sorts all suffixes if the valleys are in order; if not, sorts them as far as their next valley. The
// suffixes with key k take the rows from bounds[k] to bounds[k + 1]. An empty row holds 0, which induces
// nothing.
Numbers induce(const Numbers& keys, const Numbers& bounds, const Numbers& valleys) {
  Numbers order(keys.size());
  Numbers next = bounds;
  for (std::size_t index = valleys.size(); index-- > 0;)
    order[--next[keys[valleys[index]] + 1]] = valleys[index];

  std::copy(bounds.begin(), bounds.end(), next.begin());
  order[next[keys.back()]++] = keys.size() - 1;
  for (const std::uint32_t at : order) {
    if (at > 0 && !rises(keys[at - 1])) order[next[keys[at - 1]]++] = at - 1;
  }

  std::copy(bounds.begin(), bounds.end(), next.begin());
  for (std::size_t row = order.size(); row-- > 0;) {
    const std::uint32_t at = order[row];
    if (at > 0 && rises(keys[at - 1])) order[--next[keys[at - 1] + 1]] = at - 1;
  }
  return order;
}

// Names the stretch from each valley to the next by its rank among the distinct ones, and counts these.
Numbers name_stretches(const Numbers& keys, const Numbers& bounds, const Numbers& valleys,
                       std::uint32_t& distinct) {
  // Valleys are at least 2 apart. Each slot holds a stretch's length, then its name. The last stretch keeps
  // the length 0: it meets the end of the text, and so equals no other.
  Numbers slots(keys.size() / 2 + 1);
  for (std::size_t index = 1; index < valleys.size(); ++index)
    slots[valleys[index - 1] / 2] = valleys[index] - valleys[index - 1] + 1;
  const std::uint32_t* last = nullptr;
  std::uint32_t last_length = 0;
  for (const std::uint32_t at : induce(keys, bounds, valleys)) {
    if (!is_valley(keys, at)) continue;
    const std::uint32_t length = slots[at / 2];
    if (length == 0 || length != last_length || !std::equal(last, last + length, &keys[at])) ++distinct;
    last = &keys[at];
    last_length = length;
    slots[at / 2] = distinct - 1;
  }
  Numbers names = valleys;
  for (std::uint32_t& name : names) name = slots[name / 2];
  return names;
}

}  // namespace

Numbers suffix_array(Numbers text, std::uint32_t alphabet) {
  Numbers& keys = text;
  Numbers bounds(2 * std::size_t{alphabet} + 1);
  std::uint32_t following = 0;
  for (std::size_t at = keys.size(); at-- > 0;) {
    following = keys[at] = 2 * text[at] + (2 * text[at] < following ? 1 : 0);
    ++bounds[following + 1];
  }
  std::partial_sum(bounds.begin(), bounds.end(), bounds.begin());

  Numbers valleys(keys.size() / 2 + 1);
  std::size_t count = 0;
  for (std::uint32_t at = 1; at < keys.size(); ++at) {
    valleys[count] = at;
    count += keys[at] & ~keys[at - 1] & 1;
  }
  valleys.resize(count);
  if (count < 2) return induce(keys, bounds, valleys);

  std::uint32_t distinct = 0;
  Numbers names = name_stretches(keys, bounds, valleys, distinct);
  Numbers sorted(count);
  if (distinct == count) {
    for (std::size_t index = 0; index < count; ++index) sorted[names[index]] = valleys[index];
  } else {
    sorted = suffix_array(std::move(names), distinct);
    for (std::uint32_t& valley : sorted) valley = valleys[valley];
  }
  return induce(keys, bounds, sorted);
}

}  // namespace codetree
