#pragma once

#include <optional>
#include <string_view>

namespace codetree {

// Seconds since 1970 for an ISO 8601 date or time, such as 2026-01-02T13:00:00.5+01:00. Without a zone, UTC.
std::optional<double> read_instant(std::string_view text);

}  // namespace codetree
