// A text among the details of an error, such as what a decoder had read before it failed.
#pragma once

#include "source/text.hpp"

namespace codetree {

// {symbols, text}, as in the result of a decoder.
Value quotation(const Symbols& alphabet, const Letters& letters);

}  // namespace codetree
