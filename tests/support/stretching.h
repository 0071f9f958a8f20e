#pragma once

#include "core/methods/method_table.h"
#include "core/methods/stretch.h"
#include "tests/support/signals.h"

namespace selebi::test {

[[nodiscard]] inline StretchJob jobFor(AudioBuffer audio, double factor,
                                       int sampleRateHz = testRateHz) {
    const TimeMap timeMap = TimeMap::constant(audio.frameCount(), factor);
    return {sourceOf(std::move(audio), sampleRateHz), timeMap};
}

[[nodiscard]] inline AudioBuffer stretched(std::string_view methodId, AudioBuffer audio,
                                           double factor, int sampleRateHz = testRateHz) {
    return stretch(methodById(methodId), jobFor(std::move(audio), factor, sampleRateHz));
}

} // namespace selebi::test
