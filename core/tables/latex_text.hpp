// What a piece of LaTeX prints, as plain text: `$\frac{1}{4}$` is 1/4, and `\textbf{\#}` is #. It undoes
// every spelling of web/exports/latex.ts. A command that it does not know stays as it is.
#pragma once

#include <string>
#include <string_view>

namespace codetree {

std::string latex_to_plain(std::string_view latex);

// The place after the group that opens at `at`, or the end of the text.
std::size_t end_of_group(std::string_view latex, std::size_t at);

}  // namespace codetree
