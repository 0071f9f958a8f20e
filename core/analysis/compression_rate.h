#pragma once

#include "core/analysis/percussive_mask.h"
#include "core/time/event.h"

namespace selebi {

struct DetectionSettings {
    int windowLength = 4096;
    MaskThresholds thresholds;
    int smoothingFrames = 5; ///< length of the median; an even length counts as one more
    double prominence = 0.1;
    /// Every peak is an event, where it lies, as in the paper.
    bool eventsAtPeaks = false;

    bool operator==(const DetectionSettings&) const = default;
};

/// A peak of the ratio curve.
struct RatioPeak {
    Position position = 0; ///< on a drum hit, often ahead of the attack
    double height = 0;
    double base = 0; ///< what its prominence is measured from
};

/// What SELEBI's Algorithm 2 finds in a range of the source.
struct CompressionRate {
    Position firstCentre = 0; ///< of the frame that the curves start with
    int hop = 0;
    std::vector<float> totalMagnitude;  ///< Fig. 5 (d)
    std::vector<float> maskedMagnitude; ///< Fig. 5 (e)
    std::vector<float> ratio;           ///< Fig. 5 (f): their quotient, smoothed
    std::vector<RatioPeak> peaks;       ///< those prominent enough
    std::vector<Event> events;          ///< by default the peaks that have an attack, moved to it
};

/// Visits the columns of a range as visitPercussiveColumns() does, perhaps from a cache.
using ColumnSupply =
    std::function<void(Range, const std::function<void(const PercussiveColumn&)>&)>;

/// Everything is decided from the second or so around it, so ranges can be analysed apart and in
/// any order, and give what the whole file gives. Memory grows with the range only by the curves.
[[nodiscard]] CompressionRate findCompressionRate(const AudioSource& source,
                                                  const DetectionSettings& settings, Range range,
                                                  const ColumnSupply& supply = {});

/// How far past an event the source is read to find it.
[[nodiscard]] Position compressionRateLookAhead(const AudioSource& source,
                                                const DetectionSettings& settings);

} // namespace selebi
