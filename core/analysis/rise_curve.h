#pragma once

#include "core/audio/audio_source.h"
#include "core/transform/nsdgt.h"

#include <optional>

namespace selebi {

constexpr int riseHopsPerWindow = 4;

/// For each of `frames`, a quarter of a window apart, the mean over about thirty bands of how far
/// each rises above its own and its neighbours' recent maximum, in dB; or if that is more, a share
/// of the like rise of the treble's power. Gain does not change it.
[[nodiscard]] std::vector<float> riseCurveDb(const AudioSource& source, int windowLength,
                                             Range frames);

/// Measures that curve piece by piece, in memory that it uses again. One for each thread.
class RiseMeter {
public:
    /// The source must outlive it.
    RiseMeter(const AudioSource& source, int windowLength);

    /// Quickest for frames that follow those of the call before.
    void append(Range frames, std::vector<float>& curveDb);
    /// For when the source has changed.
    void forget() { nextFrame_.reset(); }

private:
    float next(Position audioStart, Position centre);
    void findFloors(std::span<const float> bands);
    [[nodiscard]] float riseDb(std::span<const float> bands) const;

    const AudioSource& source_;
    Nsdgt transform_;
    std::optional<Position> nextFrame_;
    AudioBuffer audio_;
    Spectra spectra_;
    std::vector<float> power_;
    std::vector<int> edges_;
    std::vector<std::vector<float>> history_; ///< band powers, by lag
    std::vector<float> recent_;
    std::vector<float> floors_;
};

} // namespace selebi
