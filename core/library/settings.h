#pragma once

#include "core/methods/method.h"
#include "core/time/timing.h"

#include <selebi/selebi.h>

struct selebi_settings {
    const selebi::Method* method = nullptr;
    int sampleRateHz = 0;
    int channelCount = 0;
    selebi::Settings parameters;
    selebi::Timing timing; ///< its factor holds after the last of its markers
    int threadCount = 1;

    /// Throws Error if the markers do not fit.
    [[nodiscard]] selebi::TimeMap mapOf(selebi::Position frameCount) const;
};

namespace selebi::library {

[[nodiscard]] inline bool canStream(const Method& method) {
    return method.id == "selebi-plus";
}

} // namespace selebi::library
