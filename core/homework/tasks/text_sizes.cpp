// Counting a text, and the room that it takes once coded.
#include <cmath>

#include "homework/answers/number_task.hpp"
#include "homework/draws/counted_data.hpp"
#include "homework/draws/given_codes.hpp"
#include "homework/draws/texts.hpp"
#include "homework/kinds/parameters.hpp"
#include "homework/subjects/coded_text.hpp"
#include "homework/subjects/counted_text.hpp"
#include "homework/subjects/given_code.hpp"
#include "homework/subjects/measured_code.hpp"
#include "homework/subjects/own_values.hpp"
#include "homework/subjects/text_size.hpp"
#include "homework/tasks/families.hpp"
#include "homework/tasks/symbol_counts.hpp"

namespace codetree {
namespace {

constexpr std::string_view ratio_formulas[] = {"after/before", "before/after", "saving", "saved-bits"};
enum class RatioFormula { after_over_before, before_over_after, saving, saved_bits };
constexpr Parameter ratio_formula{.name = "formula",
                                  .kind = &kinds::choice,
                                  .fallback = R"("after/before")",
                                  .choices = ratio_formulas,
                                  .convention = {"ratio"}};

constexpr Parameter fixed_bits{.name = "bitsPerSymbol", .kind = &kinds::integer, .minimum = 1, .maximum = 64};
constexpr Parameter uncoded_bits{.name = "bitsPerSymbol",
                                 .kind = &kinds::integer,
                                 .fallback = "8",
                                 .minimum = 1,
                                 .maximum = 64,
                                 .convention = {"bitsPerSymbol"}};

void refuse_beside(const Draft& draft, std::string_view name, std::string_view others) {
  for (const std::string& other : split_names(others)) draft.refuse_both(other, name);
}

// A byte for each field of a token.
void fill_coder(Draft& draft) {
  refuse_beside(draft, "coder", "uses method codewords blockLength");
  if (!is_counted(draft.options())) draft.refuse_both("source", "coder");
  const auto coder = parameters::coder.choice<Coder>(draft.options());
  draft.set_default("bitsPerToken", coder == Coder::lzw ? 8 : coder == Coder::lz77 ? 24 : 16);
  if (!draft.is_open("text")) return;
  const Letters letters =
      repetitive_letters(draft.random(), 3, draft.size(parameters::text, draft.random().between(20, 28)),
                         [](const Letters&) { return true; });
  draft.set("text", join({"a", "b", "c"}, letters));
}

// Ties change the size of any text but the one that the code was made for, so there the code is shown.
void fill_code_of_other_text(Draft& draft) {
  if (draft.has("uses")) {
    draft.set("symbols", CodeRequest(draft.options()).words.symbols);
  } else if (draft.has("codewords")) {
    fill_prefix_code(draft);
  } else {
    fill_skewed_source(draft, 5);
    const CodeRequest request(draft.options());
    draft.set("codewords", model_code(draft.options(), request));
    draft.set("symbols", request.words.symbols);
    draft.remove("method");
    draft.set("radix", request.signs.radix());
  }
  fill_message(draft, 16);
}

void fill_coded_text(Draft& draft) {
  for (const std::string_view name : {"bitsPerToken", "window", "lookahead"}) {
    if (draft.has(name) && (name == "bitsPerToken" ? !draft.has("coder") : draft["coder"].text() != "lz77"))
      fail("unmet-parameter"_code, {{"name", name}, {"parameter", name}});
  }
  if (draft.has("coder")) return fill_coder(draft);
  if (!draft.has("uses")) draft.refuse_both("method", "codewords");
  const bool has_own_source = draft.has("source") && !is_counted(draft.options());
  if (draft.has("uses") || has_own_source ||
      (draft.has("codewords") && (draft.is_open("text") || draft["symbols"].is_array())))
    return fill_code_of_other_text(draft);
  fill_text_to_count(draft);
  count_text(draft);
  if (draft.has("codewords")) fill_prefix_code(draft);
}

void fill_sized_text(Draft& draft) {
  if (!draft.has("bitsPerSymbol")) return fill_coded_text(draft);
  refuse_beside(draft, "bitsPerSymbol", "uses method codewords coder blockLength");
  if (!is_counted(draft.options())) draft.refuse_both("source", "bitsPerSymbol");
  fill_text_to_count(draft);
  count_text(draft);
}

void fill_compressed_text(Draft& draft) {
  fill_coded_text(draft);
  if (draft.options().radix() != 2) fail("ratio-needs-bits"_code, {{"parameter", "radix"}});
}

Rational size_before(const Options& question, int symbols, Notes* steps) {
  const int bits = uncoded_bits.integer(question);
  Rational size = Rational(symbols) * bits;
  if (steps != nullptr)
    steps->push_back({"step-size-before"_code, {{"count", symbols}, {"bits", bits}, {"size", size}}});
  return size;
}

Quantity find_coded_size(const Options& question, Notes* steps) {
  if (question.has("bitsPerSymbol")) {
    const TextLength length = length_of_text(question);
    Quantity quantity{size_before(question, length.symbols, steps)};
    if (length.spaces > 0)
      quantity.slips.push_back(
          {"slip-spaces"_code, size_before(question, length.symbols - length.spaces, nullptr).to_double()});
    return quantity;
  }
  const TextSize size = size_of_text(question, steps);
  return {size.digits, size.slips, {}, 0, size.tied};
}

Amount ratio_by(RatioFormula formula, const Amount& before, const Amount& after) {
  if (formula == RatioFormula::after_over_before) return after / before;
  if (formula == RatioFormula::before_over_after) return before / after;
  return formula == RatioFormula::saving ? (before - after) / before : before - after;
}

Quantity find_ratio(const Options& question, Notes* steps) {
  const auto formula = ratio_formula.choice<RatioFormula>(question);
  const TextSize size = size_of_text(question, steps);
  const Amount before = own_value(question, "before", size_before(question, size.symbols, steps));
  Amount after = own_value(question, "size", size.digits);
  // Two equal sizes would give 0 or 1, with no work.
  if (after.value == before.value && after.value != size.digits.value) after = size.digits;
  Quantity quantity{ratio_by(formula, before, after)};
  if (steps != nullptr) {
    constexpr MessageCode last[] = {"step-after-over-before"_code, "step-before-over-after"_code,
                                    "step-saving"_code, "step-saved-bits"_code};
    steps->push_back(
        {last[static_cast<int>(formula)],
         {{"before", before.value}, {"after", after.value}, {"value", spelling_of(quantity.value)}}});
  }
  for (const RatioFormula other : {RatioFormula::after_over_before, RatioFormula::before_over_after,
                                   RatioFormula::saving, RatioFormula::saved_bits}) {
    if (other != formula)
      quantity.slips.push_back({"slip-other-ratio"_code, ratio_by(other, before, after).value});
  }
  for (const Slip& slip : size.slips)
    quantity.slips.push_back({slip.code, ratio_by(formula, before, slip.value).value});
  for (const Amount& other : size.tied) quantity.tied_values.push_back(ratio_by(formula, before, other));
  // Through the mean length, rounded.
  if (formula != RatioFormula::saved_bits)
    quantity.routes = {[formula, before, after, symbols = size.symbols](const Rounding& by) {
      return ratio_by(formula, before, by.result(after.value / symbols) * symbols).value;
    }};
  return quantity;
}

// Lempel-Ziv may make a short text several times longer, and then 3 does not mean 3%.
Scale ratio_scale(const Options& question) {
  const auto formula = ratio_formula.choice<RatioFormula>(question);
  if (formula == RatioFormula::saved_bits) return Scale::count;
  const bool may_be_large = question.has("coder") && question["text"].is_string() &&
                            question.has("bitsPerToken") &&
                            std::abs(find_ratio(question, nullptr).value.value) > 1.5;
  return formula == RatioFormula::before_over_after || may_be_large ? Scale::bits : Scale::share;
}

}  // namespace

Tasks text_sizes_tasks() {
  using namespace parameters;
  const auto of_a_text = [](std::initializer_list<Parameter> more) {
    std::vector<Parameter> all{text,
                               source.inheritable(),
                               codewords.inheritable(),
                               symbols,
                               radix.inheritable(),
                               uses,
                               method,
                               block_length.inheritable(),
                               shown_as,
                               coder,
                               token_bits,
                               window,
                               lookahead};
    all.insert(all.end(), more);
    return all;
  };
  Task size =
      number_task<find_coded_size, Scale::count, fill_sized_text>("coded-size", of_a_text({fixed_bits}));
  size.takes = "code L tokens";
  size.gives = [](const Options& question) -> std::string_view {
    return question.has("bitsPerSymbol") ? "before" : "size";
  };
  Task ratio = scaled_task<find_ratio, ratio_scale, fill_compressed_text>(
      "compression-ratio", of_a_text({uncoded_bits, ratio_formula}));
  ratio.takes = "code L size before tokens";
  size.caveats = ratio.caveats = figure_caveats;
  return {symbol_count_task(), size, ratio};
}

}  // namespace codetree
