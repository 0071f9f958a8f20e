#pragma once

#include "core/audio/limiter.h"
#include "core/files/audio_writer.h"
#include "core/files/quantiser.h"

/// What writing one file and writing the stems of a piece have in common.
namespace selebi {

/// The rate itself, or the lowest of a lossy format that loses nothing, or else its highest.
[[nodiscard]] int nearestRate(Container container, int sampleRateHz);

/// In whole hundredths of a dB, so that the figure that is reported is the one applied.
[[nodiscard]] double gainToFitDb(const Extremes& extremes, float ceiling);
[[nodiscard]] Message loweredGainNote(double gainDb);

/// For a file that has `ratio` frames for each that its loops count.
[[nodiscard]] LimiterSettings limiterSettings(const WriteOptions& options, double ratio);
[[nodiscard]] Message limitedNote(const LimiterReport& report, double ceilingDb);

} // namespace selebi
