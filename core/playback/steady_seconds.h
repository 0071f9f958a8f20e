#pragma once

#include <chrono>

namespace selebi {

/// The time since some fixed moment. Safe in an audio callback.
[[nodiscard]] inline double steadySeconds() {
    const auto now = std::chrono::steady_clock::now();
    return std::chrono::duration<double>(now.time_since_epoch()).count();
}

} // namespace selebi
