#pragma once

#include <cstdint>

namespace selebi::test {

/// How often the calling thread has taken or given back memory of the C library, and how often it
/// has locked a mutex. These count what any shared library does too.
[[nodiscard]] std::int64_t heapCallsSoFar();
[[nodiscard]] std::int64_t locksSoFar();

} // namespace selebi::test
