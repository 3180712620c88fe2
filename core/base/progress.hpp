// Long computations say how far they are; the worker passes it on to the page.
#pragma once

namespace codetree {

inline void (*progress_listener)(double fraction) = nullptr;

template <typename Count>
void report_progress(Count done, Count total) {
  if (progress_listener && total > 0)
    progress_listener(static_cast<double>(done) / static_cast<double>(total));
}

}  // namespace codetree
