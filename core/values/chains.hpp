// Markov chains as the public API and homework pass them.
#pragma once

#include "markov/chain.hpp"

namespace codetree {

// From rows that sum to 1, or an object with them as `matrix` or with `counts`. `states` may name the states.
// Throws "not-square", "labels-differ" or "row-sum".
Chain read_chain(const Value& given, const Value& states = {});

// By its name. Throws "unknown-choice".
int read_state(const Chain& chain, const Value& state, std::string_view name);
// A law on the states, or the name of one.
Law read_start_law(const Chain& chain, const Value& start);

}  // namespace codetree
