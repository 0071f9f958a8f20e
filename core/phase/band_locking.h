#pragma once

#include "core/analysis/noisiness.h"
#include "core/phase/phase_rule.h"
#include "core/transform/band_layout.h"

namespace selebi {

/// SELEBI+'s phase rule: identity locking in each band, with one rotation where bands cross.
class BandLocking final : public PhaseRule {
public:
    explicit BandLocking(BandLayout layout);

    void link(const AnalysedFrame& previous, const AnalysedFrame& current,
              RotationStep& step) override;

private:
    using Band = BandLayout::Band;

    void findPeaks(const AnalysedFrame& current, const Band& band);

    /// Locking holds each chance peak of a noise for α times as long, which narrows it into a
    /// tone. A random walk of its phase widens it again, and a gain makes up for the level that
    /// overlapping frames of noise lose.
    void diffuseNoise(const AnalysedFrame& previous, const AnalysedFrame& current,
                      std::size_t bandIndex, RotationStep& step);

    /// As a pin opens, everything takes the source's own phases, so that the attack is copied as
    /// it was; except held notes that the attack does not drown, which run on unbroken.
    void restartForAttack(const AnalysedFrame& previous, const AnalysedFrame& current,
                          std::size_t bandIndex, RotationStep& step);

    /// Gives the peaks among some cells the rotation of another band at their frequency.
    void follow(const Band& follower, Range cells, const Band& leader, RotationStep& step) const;

    BandLayout layout_;
    Noisiness noisiness_;
    AlignedVector<int> peaks_; ///< of each cell
};

} // namespace selebi
