#pragma once

#include "core/analysis/noisiness.h"
#include "core/phase/channel_weights.h"
#include "core/phase/harmonics.h"
#include "core/phase/noise_renewal.h"

#include <optional>

namespace selebi {

/// SELEBI+'s phase rule: identity locking in each band, with one rotation where bands cross.
class BandLocking final : public PhaseRule {
public:
    struct Refinements {
        int sampleRateHz = 0;
        bool renewsNoise = true; ///< or else it is diffused
    };

    /// The plain rule, which diffuses noise.
    explicit BandLocking(BandLayout layout);
    /// Also weights the channels, mends glides, and finds the harmonics of a lone voice.
    BandLocking(BandLayout layout, Refinements refinements);

    void link(const AnalysedFrame& previous, const AnalysedFrame& current,
              RotationStep& step) override;

private:
    using Band = BandLayout::Band;

    void findPeaks(const Band& band);
    void findRegions(std::size_t bandIndex);

    /// Locking holds each chance peak of a noise for α times as long, which narrows it into a
    /// tone. A random walk of its phase widens it again, and a gain makes up for the level that
    /// overlapping frames of noise lose.
    void diffuseNoise(const FrameLink& link, std::size_t bandIndex, RotationStep& step);

    /// As a pin opens, everything takes the source's own phases, so that the attack is copied as
    /// it was; except held notes that the attack does not drown, which run on unbroken.
    void restartForAttack(const FrameLink& link, std::size_t bandIndex, RotationStep& step);

    /// Gives the peaks among some cells the rotation of another band at their frequency.
    void follow(const Band& follower, Range cells, const Band& leader, RotationStep& step) const;

    BandLayout layout_;
    Noisiness noisiness_;
    AlignedVector<int> peaks_; ///< of each cell
    AlignedVector<float> earlierPower_;
    AlignedVector<float> power_;

    // These serve the refinements.
    std::optional<HarmonicFinder> harmonics_;
    std::optional<NoiseRenewal> renewal_;
    ChannelWeights channelWeights_;
    std::vector<LocalLevels> levels_;                  ///< of each band
    std::vector<std::span<const PeakRegion>> regions_; ///< of each band
    std::vector<PeakRegion> regionStore_;
    AlignedVector<Angle> differences_;
    AlignedVector<float> isGlide_;
};

} // namespace selebi
