#include "core/phase/band_locking.h"

#include "core/base/position_noise.h"
#include "core/simd/kernels.h"
#include "core/simd/sweeps.h"

#include <array>

namespace selebi {
namespace {

/// How far the phase of noise wanders in one window, in turns from end to end, by band. Close
/// partials look like noise, and they crowd the lower bands.
constexpr std::array<double, BandLayout::maxBands> wanderTurns{0, 0.5, 2.2};
/// Measured on pink noise: the level lost at large factors, without wander and for each turn of it.
constexpr double lossOfLocking = 0.15;
constexpr double lossPerTurn = 0.05;
/// Where time is compressed, more frames overlap, and noise loses the ratio of the hops to this
/// power.
constexpr double lossOfCrowding = 0.3;
constexpr double mostCrowding = 8;
/// A held note is drowned by an attack that multiplies its power by this.
constexpr float drowningRise = 2;

} // namespace

BandLocking::BandLocking(BandLayout layout)
    : layout_(std::move(layout)), peaks_(layout_.cellCount()) {}

void BandLocking::link(const AnalysedFrame& previous, const AnalysedFrame& current,
                       RotationStep& step) {
    const auto bands = layout_.bands();
    simd::phaseDifference(current.spectra, 0, previous.spectra, step.gain);
    for (std::size_t index = 0; index < bands.size(); ++index) {
        const Band& band = bands[index];
        gainsOfDifferences(previous.bandFrames[index], current.bandFrames[index],
                           layout_.frequencies().subspan(band.firstCell),
                           std::span(step.gain).subspan(band.firstCell, band.cellCount));
        findPeaks(current, band);
    }
    step.origin = peaks_;
    step.amplitude.resize(peaks_.size());
    for (std::size_t index = 0; index < bands.size(); ++index) {
        diffuseNoise(previous, current, index, step);
        if (current.pinned && !previous.pinned) {
            restartForAttack(previous, current, index, step);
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
}

void BandLocking::findPeaks(const AnalysedFrame& current, const Band& band) {
    const auto peaks = std::span(peaks_).subspan(band.firstCell, band.cellCount);
    simd::findPeakOfEachBin(std::span(current.power).subspan(band.firstCell, band.cellCount),
                            peaks);
    for (int& peak : peaks) {
        peak += band.firstCell;
    }
}

void BandLocking::diffuseNoise(const AnalysedFrame& previous, const AnalysedFrame& current,
                               std::size_t bandIndex, RotationStep& step) {
    const Band& band = layout_.bands()[bandIndex];
    const auto sourceHop = static_cast<double>(current.frame().source - previous.frame().source);
    const auto outputHop = static_cast<double>(current.frame().output - previous.frame().output);
    // The share of the output's time that the source does not supply: none in a pin.
    const double added = outputHop > sourceHop && !current.pinned ? 1 - sourceHop / outputHop : 0;
    const double wander = wanderTurns[bandIndex];
    const auto stepTurns = static_cast<float>(wander * std::sqrt(added * outputHop / band.fftSize));
    const double crowding =
        current.pinned ? 1 : std::clamp(sourceHop / std::max(outputHop, 1.0), 1.0, mostCrowding);
    const auto makeUp = static_cast<float>(added * (lossOfLocking + lossPerTurn * wander * added) +
                                           std::pow(crowding, lossOfCrowding) - 1);

    noisiness_.measure(std::span(current.power).subspan(band.firstCell, band.cellCount));
    const auto weights = layout_.weights();
    for (int cell = band.firstCell; cell < band.endCell(); ++cell) {
        const float noisiness = noisiness_.of(cell - band.firstCell, current.power[peaks_[cell]]);
        const float chance = turnsOf(randomBits(current.frame().output, cell));
        step.gain[cell] += angleOfTurns(noisiness * stepTurns * chance);
        step.amplitude[cell] = weights[cell] * (1 + noisiness * makeUp);
    }
}

void BandLocking::restartForAttack(const AnalysedFrame& previous, const AnalysedFrame& current,
                                   std::size_t bandIndex, RotationStep& step) {
    const Band& band = layout_.bands()[bandIndex];
    const float lengthRatio = static_cast<float>(current.bandFrames[bandIndex].windowLength) /
                              static_cast<float>(previous.bandFrames[bandIndex].windowLength);
    const float rise = drowningRise * lengthRatio * lengthRatio; // a tone's power goes with length²
    noisiness_.measure(std::span(previous.power).subspan(band.firstCell, band.cellCount));
    for (int cell = band.firstCell; cell < band.endCell(); ++cell) {
        const bool wasNoise =
            bandIndex > 0 && noisiness_.of(cell - band.firstCell, previous.power[cell]) > 0.5F;
        if (wasNoise || current.power[cell] >= rise * previous.power[cell]) {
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
