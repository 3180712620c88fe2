// The kinds of parameters. Each has its editor and its look in web/homework/kinds/.
#pragma once

#include "homework/model/schema.hpp"

namespace codetree::kinds {

// [[symbol, weight]], with the weights as they were written.
extern const ParameterKind law;
// Rows of weights.
extern const ParameterKind matrix;

// The same, for a Markov chain. A typed table stays as it is, for the task to take its states from.
extern const ParameterKind transitions;
// Lists of strings, and of numbers.
extern const ParameterKind code, symbols, dictionary;
extern const ParameterKind lengths, indices;
// The same for settings, which the statement says: names in their order, such as a chain's states, and the
// widths of fields.
extern const ParameterKind states, widths;

// Strings. A `text` is read by character; a `message` is cut into the symbols of a source.
extern const ParameterKind text, message, symbol, alphabet, digits;
// Left as given, for the task to read: they may be bits.
extern const ParameterKind pairs, triples;

extern const ParameterKind integer, flag, amount, probability, base, choice;
// Whether a code is shown as a table or as a tree.
extern const ParameterKind layout;
// Some of the parameter's `choices`, in their order.
extern const ParameterKind claims;
// A formula, as it was written.
extern const ParameterKind expression;
// {name: range}, where a range is [low, high], or "low..high" for whole numbers.
extern const ParameterKind variables;
// A text that is a teacher's prose, in one language or in both; a list of such; and indices into that list.
extern const ParameterKind prose, options, picks;
// The id of another.
extern const ParameterKind question;

}  // namespace codetree::kinds
