// Tables in the markup of web pages: HTML, and the wikitext of MediaWiki.
#pragma once

#include "tables/grid.hpp"

namespace codetree {

// Nothing if the text is in neither.
std::optional<Grid> markup_grid(std::string_view text);

}  // namespace codetree
