#pragma once

#include "core/analysis/local_levels.h"
#include "core/phase/frame_link.h"

namespace selebi {

/// Keeps noise from ringing. Locking holds each chance peak of a noise for α times as long, which
/// narrows it into a tone. So a share of the noise, which grows with the time that is added, is
/// made anew: each frame scatters it to nearby bins, with random phases. That is linear in the
/// sound, and the same in every channel. Holds scratch, so one for each thread.
class NoiseRenewal {
public:
    NoiseRenewal(const BandLayout& layout, int sampleRateHz);

    /// Scales the step's amplitude, by the bands' weights too, and sets its scatter. `levels` are
    /// of each band. Cells that belong to a glide are no noise, however wide it is.
    void renew(const FrameLink& link, std::span<const LocalLevels> levels,
               std::span<const float> isGlide, RotationStep& step);

private:
    void findNoise(const FrameLink& link, const BandLayout::Band& band, const LocalLevels& levels,
                   std::span<const float> isGlide);
    /// From 0 to 1: whether the middle of the spectrum, where music has its notes, is all noise.
    [[nodiscard]] float allNoise() const;
    void findShares(const FrameLink& link);

    std::vector<float> noisiness_; ///< these are of each cell
    std::vector<float> shares_;
    std::vector<float> aboveBass_;
    std::vector<float> aboveNotes_;
    std::vector<int> noteCells_;
    Spectrum phasors_; ///< random
};

} // namespace selebi
