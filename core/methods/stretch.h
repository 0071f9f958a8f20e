#pragma once

#include "core/methods/method.h"

namespace selebi {

/// Throws Error, with the allowed range, for a number outside the limits.
void checkFormat(int sampleRateHz, int channelCount, int threadCount = 1);

/// Throws Error if the source, the map or a setting is outside what the method takes.
void checkJob(const Method& method, const StretchJob& job);

/// The result of a job from `outputStart` onward, and silence after its end. Starting takes
/// milliseconds wherever it is. Only a stream started at 0 gives the exported samples: one started
/// later has the same timing and spectrum, but other phases. Long spans of the map at factor 1 are
/// copied from the source untouched. Throws as checkJob() does.
[[nodiscard]] std::unique_ptr<AudioStream> startStretch(const Method& method, const StretchJob& job,
                                                        Position outputStart = 0);

/// The whole result in memory.
[[nodiscard]] AudioBuffer stretch(const Method& method, const StretchJob& job);

} // namespace selebi
