// The kinds of parameters. Each has its editor and its look in web/homework/kinds/.
#pragma once

#include "homework/model/schema.hpp"

namespace codetree::kinds {

// [[symbol, weight]], with the weights as they were written.
extern const ParameterKind law;
// Rows of weights.
extern const ParameterKind matrix;

// Lists of strings, and of numbers.
extern const ParameterKind code, symbols, dictionary;
extern const ParameterKind lengths, indices;

// Strings. A `text` is read by character; a `message` is cut into the symbols of a source.
extern const ParameterKind text, message, symbol, alphabet, digits;
// Left as given, for the task to read: they may be bits.
extern const ParameterKind pairs, triples;

extern const ParameterKind integer, flag, amount, probability, base, choice;
// Whether a code is shown as a table or as a tree.
extern const ParameterKind layout;
// Some of the parameter's `choices`, in their order.
extern const ParameterKind claims;
// The id of another.
extern const ParameterKind question;

}  // namespace codetree::kinds
