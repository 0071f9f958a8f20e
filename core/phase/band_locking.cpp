#include "core/phase/band_locking.h"

#include "core/base/position_noise.h"
#include "core/phase/glides.h"
#include "core/simd/kernels.h"
#include "core/simd/sweeps.h"

#include <array>
#include <utility>

namespace selebi {
namespace {

/// Fitted: how far the phase of diffused noise wanders in one window, in turns from end to end, by
/// band. Less leaves it ringing; more roughens close partials, which crowd the lower bands.
constexpr std::array<double, BandLayout::maxBands> wanderTurns{0, 0.5, 2.2};
/// Fitted on pink noise: the level lost at large factors, without wander and for each turn of it.
constexpr double lossOfLocking = 0.15;
constexpr double lossPerTurn = 0.05;
/// Likewise. Where time is compressed, more frames overlap, and noise loses the ratio of the hops
/// to this power.
constexpr double lossOfCrowding = 0.3;
constexpr double mostCrowding = 8;
/// Derived: a held note is drowned by an attack as loud as itself. Lower breaks held notes; higher
/// softens attacks.
constexpr float drowningRise = 2;
/// Fitted: how much more readily what came before an attack counts as noise, which is restarted.
/// More sharpens the attacks of dense mixes; less keeps a voice's overtones from breaking.
constexpr float mixLeewayDb = 3;
constexpr float voiceLeewayDb = -3;

} // namespace

BandLocking::BandLocking(BandLayout layout)
    : layout_(std::move(layout)), peaks_(layout_.cellCount()) {}

BandLocking::BandLocking(BandLayout layout, Refinements refinements)
    : layout_(std::move(layout)), peaks_(layout_.cellCount()),
      harmonics_(HarmonicFinder(refinements.sampleRateHz)), levels_(layout_.bands().size()),
      regions_(levels_.size()), regionStore_(peaks_.size()) {
    if (refinements.renewsNoise) {
        renewal_.emplace(layout_, refinements.sampleRateHz);
    }
}

void BandLocking::link(const AnalysedFrame& previous, const AnalysedFrame& current,
                       RotationStep& step) {
    const auto bands = layout_.bands();
    const bool isRefined = harmonics_.has_value();
    earlierPower_ = previous.power;
    power_ = current.power;
    const FrameLink link{layout_, previous, current, earlierPower_, power_, peaks_};
    simd::phaseDifference(current.spectra, 0, previous.spectra, step.gain);
    step.amplitude.assign(peaks_.size(), 1);
    if (isRefined) {
        for (std::size_t index = 0; index < bands.size(); ++index) {
            const Band& band = bands[index];
            levels_[index].measure(current.spectra, band.firstCell, band.cellCount);
            channelWeights_.apply(previous, current, {band.firstCell, band.endCell()},
                                  levels_[index], earlierPower_, power_, step.gain);
        }
        differences_ = step.gain;
        step.bias.assign(peaks_.size(), 0);
        isGlide_.assign(peaks_.size(), 0);
    }
    for (std::size_t index = 0; index < bands.size(); ++index) {
        const Band& band = bands[index];
        gainsOfDifferences(previous.bandFrames[index], current.bandFrames[index],
                           layout_.frequencies().subspan(band.firstCell),
                           std::span(step.gain).subspan(band.firstCell, band.cellCount));
        findPeaks(band);
        if (isRefined) {
            findRegions(index);
            mendGlides(link, index, regions_[index], step, isGlide_);
        }
    }
    step.origin = peaks_;
    if (renewal_) {
        renewal_->renew(link, levels_, isGlide_, step);
    }
    for (std::size_t index = 0; index < bands.size(); ++index) {
        if (!renewal_) {
            diffuseNoise(link, index, step);
        }
        if (current.pinned && !previous.pinned) {
            restartForAttack(link, index, step);
        }
    }
    for (std::size_t index = 1; index < bands.size(); ++index) {
        const Band& low = bands[index - 1];
        const Band& high = bands[index];
        follow(high, {high.firstCell, high.firstOwnCell}, low, step);
        follow(low, {low.endOwnCell, low.endCell()}, high, step);
    }
    for (std::size_t cell = 0; cell < peaks_.size(); ++cell) {
        step.origin[cell] = step.origin[peaks_[cell]];
        step.gain[cell] = step.gain[peaks_[cell]];
    }
    if (harmonics_) {
        harmonics_->find(link, regions_, differences_, step);
    }
}

void BandLocking::findPeaks(const Band& band) {
    const auto peaks = std::span(peaks_).subspan(band.firstCell, band.cellCount);
    simd::findPeakOfEachBin(std::span(power_).subspan(band.firstCell, band.cellCount), peaks);
    for (int& peak : peaks) {
        peak += band.firstCell;
    }
}

void BandLocking::findRegions(std::size_t bandIndex) {
    const Band& band = layout_.bands()[bandIndex];
    const auto regions = std::span(regionStore_).subspan(band.firstCell, band.cellCount);
    // Without a branch, which noise would make the processor guess wrong for every peak.
    std::size_t count = 0;
    for (int cell = band.firstCell + 1; cell < band.endCell(); ++cell) {
        regions[count].endCell = cell;
        count += peaks_[cell] != peaks_[cell - 1] ? 1 : 0;
    }
    regions[count++].endCell = band.endCell();
    int first = band.firstCell;
    for (PeakRegion& region : regions.first(count)) {
        region.peak = peaks_[first];
        region.firstCell = std::exchange(first, region.endCell);
    }
    regions_[bandIndex] = regions.first(count);
}

void BandLocking::diffuseNoise(const FrameLink& link, std::size_t bandIndex, RotationStep& step) {
    const Band& band = layout_.bands()[bandIndex];
    const AnalysedFrame& current = link.current;
    const double sourceHop = link.sourceHop();
    const double outputHop = link.outputHop();
    const double added = link.addedShare();
    const double wander = wanderTurns[bandIndex];
    const auto stepTurns = static_cast<float>(wander * std::sqrt(added * outputHop / band.fftSize));
    const double crowding =
        current.pinned ? 1 : std::clamp(sourceHop / std::max(outputHop, 1.0), 1.0, mostCrowding);
    const auto makeUp = static_cast<float>(added * (lossOfLocking + lossPerTurn * wander * added) +
                                           std::pow(crowding, lossOfCrowding) - 1);

    noisiness_.measure(link.power.subspan(band.firstCell, band.cellCount));
    const auto weights = layout_.weights();
    for (int cell = band.firstCell; cell < band.endCell(); ++cell) {
        const float noisiness = noisiness_.of(cell - band.firstCell, power_[peaks_[cell]]);
        const float chance = turnsOf(randomBits(current.frame().output, cell));
        step.gain[cell] += angleOfTurns(noisiness * stepTurns * chance);
        step.amplitude[cell] *= weights[cell] * (1 + noisiness * makeUp);
    }
}

void BandLocking::restartForAttack(const FrameLink& link, std::size_t bandIndex,
                                   RotationStep& step) {
    const Band& band = layout_.bands()[bandIndex];
    const float lengthRatio = static_cast<float>(link.current.bandFrames[bandIndex].windowLength) /
                              static_cast<float>(link.previous.bandFrames[bandIndex].windowLength);
    const float rise = drowningRise * lengthRatio * lengthRatio; // a tone's power goes with length²
    // Where time is shortened, hits crowd, and would break held notes more often.
    const float inMixDb = link.current.factor > 1 ? mixLeewayDb : 0;
    const float leewayDb =
        harmonics_ ? std::lerp(inMixDb, voiceLeewayDb, link.current.voice.nearness) : 0;
    noisiness_.measure(link.earlierPower.subspan(band.firstCell, band.cellCount), leewayDb);
    for (int cell = band.firstCell; cell < band.endCell(); ++cell) {
        const bool wasNoise =
            bandIndex > 0 && noisiness_.of(cell - band.firstCell, earlierPower_[cell]) > 0.5F;
        if (wasNoise || power_[cell] >= rise * earlierPower_[cell]) {
            step.origin[cell] = step.restart();
            step.gain[cell] = 0;
        }
    }
}

void BandLocking::follow(const Band& follower, Range cells, const Band& leader,
                         RotationStep& step) const {
    for (Position cell = cells.begin; cell < cells.end; ++cell) {
        if (peaks_[cell] == cell) {
            const Position bin = cell - follower.firstCell + follower.firstBin;
            const Position twinBin =
                (bin * leader.fftSize + follower.fftSize / 2) / follower.fftSize;
            const Position twin = leader.firstCell + std::clamp<Position>(twinBin - leader.firstBin,
                                                                          0, leader.cellCount - 1);
            step.origin[cell] = step.origin[peaks_[twin]];
            step.gain[cell] = step.gain[peaks_[twin]];
        }
    }
}

} // namespace selebi
