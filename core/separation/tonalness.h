#pragma once

#include "core/audio/audio_source.h"

#include <functional>

namespace selebi {

/// A DGT, and the two median filters that are run over its magnitudes. All in samples or bins.
struct MedianSettings {
    int windowLength = 0;  ///< also the FFT size
    int hop = 0;           ///< frames lie at every multiple of this
    int timeFrames = 1;    ///< odd
    int frequencyBins = 1; ///< odd
};

/// Rounds the medians' spans to odd counts of frames and bins.
[[nodiscard]] MedianSettings medianSettings(int windowLength, int hop, double seconds, double hz,
                                            int sampleRateHz);

using TonalnessVisitor = std::function<void(Position centre, std::span<const float> tonalness)>;

/// Visits the frames centred in `range`, in order. A bin's tonalness is its median along time over
/// the sum of that and its median along frequency (Fitzgerald, 2010): near 1 for a held tone, near
/// 0 for a click, and about 1/2 for noise or silence. It is one value for all channels, and the
/// same whatever the range.
void visitTonalness(const AudioSource& source, const MedianSettings& settings, Range range,
                    const TonalnessVisitor& visit);

} // namespace selebi
