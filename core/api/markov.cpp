// Markov sources.
#include "api/call.hpp"
#include "base/json.hpp"
#include "base/limits.hpp"
#include "codes/signs.hpp"
#include "markov/counting.hpp"
#include "markov/state_codes.hpp"
#include "measures/entropy.hpp"
#include "values/chains.hpp"
#include "values/sources.hpp"
#include "values/texts.hpp"

namespace codetree {
namespace {

void add_stationary_figures(Value& result, const Chain& chain, const std::vector<ClosedClass>& classes) {
  for (const char* name : {"stationary", "entropyRate", "letterEntropy", "meanLength", "letterMeanLength"})
    result.set(name, nullptr);
  if (classes.size() > 1) return;
  const Law stationary = stationary_law(chain, classes[0]);
  const Source letters = source_of_law(stationary);
  result.set({{"stationary", stationary},
              {"entropyRate", entropy_rate(chain, stationary)},
              {"letterEntropy", entropy(letters)},
              {"meanLength", state_codes_mean_length(chain, stationary)},
              {"letterMeanLength", mean_length(letters, state_code(letters))}});
}

Value describe_chain(Call& call) {
  const Options options = call.options(1);
  const Chain chain = read_chain(call[0], options["states"]);
  const std::vector<ClosedClass> classes = closed_classes(chain);
  Notes notes;
  if (classes.size() > 1) notes.push_back(several_laws_note(chain, classes));
  if (classes.size() == 1 && classes[0].period > 1)
    notes.push_back({"periodic-chain"_code, {{"period", classes[0].period}}});
  Value result = Value::object(
      {{"states", chain.states},
       {"matrix", Value::list(chain.rows, probabilities_value)},
       {"closedClasses",
        Value::list(classes,
                    [](const ClosedClass& closed) {
                      return Value::object({{"states", closed.states}, {"period", closed.period}});
                    })},
       {"rowEntropies", Value::list(chain.rows, [](const Source& row) { return entropy(row); })},
       {"codes", Value::list(chain.rows, state_code)},
       {"rowMeanLengths",
        Value::list(chain.rows, [](const Source& row) { return mean_length(row, state_code(row)); })}});
  add_stationary_figures(result, chain, classes);
  if (options.has("start")) {
    constexpr int most_listed = 64;
    std::vector<Law> laws = laws_after(chain, read_start_law(chain, options["start"]),
                                       options.integer("steps", 1, 0), most_listed + 1);
    result.set("law", laws.back());
    laws.resize(std::min<std::size_t>(laws.size(), most_listed + 1));
    result.set("laws", laws);
    if (options["start"].size() > 0) {
      for (const Message& note : read_source(options["start"]).notes) notes.push_back(note);
    }
  }
  return std::move(result.set("notes", notes));
}

Value count_markov(Call& call) {
  const int order = call.options(1).integer("order", 1, 1, 2);
  const Text text = with_sorted_alphabet(read_text(call[0]));
  const CountedChain chain = count_chain(text, order);
  return Value::object(
      {{"order", order},
       {"states", chain.states},
       {"counts", chain.counts.empty() ? Value() : Value(chain.counts)},
       {"entropies", std::vector{ring_entropy(text.letters, 0), ring_entropy(text.letters, 1),
                                 ring_entropy(text.letters, 2)}}});
}

Value list_markov_rates(Call& call) {
  const int longest = call.options(1).integer("blockLength", 8, 1);
  limits::block_length.check(longest);
  int length = 0;
  return Value::list(markov_block_rates(read_chain(call[0]), longest), [&length](const BlockRate& rate) {
    return Value::object(
        {{"blockLength", ++length}, {"meanLength", rate.mean_length}, {"entropy", rate.entropy}});
  });
}

Value sample_markov(Call& call) {
  const Options options = call.options(1);
  const int order = options.integer("order", 1, 0, 2), length = options.integer("length", 200, 0);
  limits::coder_letters.check(length);
  Random random(options.integer("seed", 1, 0));
  if (call[0].is_string()) {
    const Text text = read_text(call[0]);
    return decoded_value(text.alphabet, sample_like(text.letters, order, length, random));
  }
  const Chain chain = read_chain(call[0], options["states"]);
  return decoded_value(chain.states, sample_chain(chain, order, length, random));
}

// Encodes the second argument, or decodes it.
template <bool Decodes>
Value code_by_states(Call& call) {
  const Options options = call.options(2);
  const Chain chain = read_chain(call[0], options["states"]);
  const auto start =
      options.has("start") ? std::optional(read_state(chain, options["start"], "start")) : std::nullopt;
  const auto count =
      options.has("count") ? std::optional<std::size_t>(options.integer("count", 0, 0)) : std::nullopt;
  const StateCoder coder(chain, start);
  Notes notes;
  const Letters text = Decodes ? coder.decode(Signs(2).read(read_string(call[1], "digits")), count)
                               : read_text_over(call[1], chain.states, options.flag("split", false), &notes);
  const Codewords words = coder.encode(text);
  std::string digits;
  Value steps = stream(text.size(), [&](std::size_t index) {
    digits += words[index];
    return Value::object(
        {{"state", index == 0 ? start : text[index - 1]}, {"next", text[index]}, {"codeword", words[index]}});
  });
  return with_notes(
      decoded_value(chain.states, text,
                    Value::object({{"digits", digits}, {"count", text.size()}, {"steps", std::move(steps)}})),
      notes);
}

}  // namespace

Operations markov_operations() {
  static constexpr Operation operations[] = {
      {"markovSource", describe_chain},        {"countMarkov", count_markov},
      {"markovBlockRates", list_markov_rates}, {"markovSample", sample_markov},
      {"markovEncode", code_by_states<false>}, {"markovDecode", code_by_states<true>}};
  return operations;
}

}  // namespace codetree
