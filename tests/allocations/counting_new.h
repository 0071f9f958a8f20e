#pragma once

#include <cstdint>

namespace selebi::test {

/// How often the calling thread has used operator new.
[[nodiscard]] std::int64_t allocationsSoFar();

} // namespace selebi::test
