// What each stage of the `bwt` method makes of a file.
#pragma once

#include "files/block_sorting.hpp"

namespace codetree {

struct BwtStages {
  using Counts = std::array<std::uint32_t, run_symbol_count>;

  // How often each symbol occurs after the stage, over all blocks.
  Counts sorted{}, moved{}, shortened{};
  std::size_t coded_size = 0;  // even if it passes the input's
};

BwtStages bwt_stages(ByteView input);

}  // namespace codetree
