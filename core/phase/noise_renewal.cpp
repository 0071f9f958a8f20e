#include "core/phase/noise_renewal.h"

#include "core/base/position_noise.h"
#include "core/base/ramp.h"
#include "core/simd/kernels.h"

#include <limits>

namespace selebi {
namespace {

/// Derived: the floor of noise is 0.56 of its mean, give or take a quarter, and that of resolved
/// partials is far lower.
constexpr Ramp noiseFlatness{0.28F, 0.45F};
/// Fitted: a peak this far over the mean power is a tone. Higher turns the partials of a cymbal to
/// hiss; lower leaves noise ringing.
constexpr Ramp peakOfNoise{6.5F, 4};
/// Fitted: how much of the notes' range is noise. Lower scatters the chords of dense mixes; higher
/// leaves the low end of rain ringing.
constexpr Ramp notesAreNoise{0.55F, 0.8F};
/// Derived: where music has the partials that carry its pitch, above the bass.
constexpr Ramp notesHz{500, 2500};
/// Fitted: where noise is renewed even above notes. Lower makes strings breathy; higher leaves
/// hiss over music ringing.
constexpr Ramp aboveNotesHz{2500, 6000};

// The renewed share is the added share of time to these powers, which are fitted. A higher one
// leaves more ringing, and a lower one strays further from the source's spectrum.
constexpr double trebleRenewalPower = 0.4;
constexpr double bassRenewalPower = 1.5;
constexpr double speechRenewalPower = 6;
/// Fitted: how far noise is scattered. Less leaves ringing; more blurs its colour.
constexpr float scatterReachBins = 8;

// Fitted on noise, so that its level holds within 0.3 dB from ×0.25 to ×32: the gain that makes up
// for what locked frames lose at any change of speed, more as time is added, and as they crowd.
constexpr double changeMakeUp = 0.04;
constexpr double addedMakeUp = 0.11;
constexpr double crowdingMakeUpPower = 0.28;
constexpr double mostCrowdedHops = 8;

/// Fitted: how fast a band may grow louder, in dB for each window, and still be steady noise.
/// Laxer scatters a faint hit that was no event ahead of itself; stricter leaves noise ringing.
constexpr Ramp steadyRiseDb{14, 6};

/// Frames take their phasors from random places among so many.
constexpr int phasorStarts = 4096;

/// From 0 to 1. Every cell counts alike, so that held notes do not hide a hit.
float steadinessOf(const FrameLink& link, std::size_t bandIndex) {
    const BandLayout::Band& band = link.layout.bands()[bandIndex];
    float sum = 0;
    for (int cell = band.firstCell; cell < band.endCell(); ++cell) {
        const float both = link.power[cell] + link.earlierPower[cell];
        sum += (link.power[cell] - link.earlierPower[cell]) /
               std::max(both, std::numeric_limits<float>::min());
    }
    // Each of those is half the change in the logarithm, and noise grows with the window too.
    constexpr float dbPerNeper = 4.343F;
    const auto length = static_cast<float>(link.current.bandFrames[bandIndex].windowLength);
    const auto earlierLength = static_cast<float>(link.previous.bandFrames[bandIndex].windowLength);
    const float rise =
        2 * sum / static_cast<float>(band.cellCount) - std::log(length / earlierLength);
    return steadyRiseDb(dbPerNeper * rise * length /
                        static_cast<float>(std::max(link.sourceHop(), 1)));
}

} // namespace

NoiseRenewal::NoiseRenewal(const BandLayout& layout, int sampleRateHz)
    : noisiness_(layout.cellCount()), shares_(layout.cellCount()),
      phasors_(phasorStarts + layout.cellCount()) {
    for (int cell = 0; cell < layout.cellCount(); ++cell) {
        const auto hz =
            static_cast<float>(layout.frequencies()[cell] / anglesPerTurn * sampleRateHz);
        aboveBass_.push_back(notesHz(hz));
        aboveNotes_.push_back(aboveNotesHz(hz));
        if (hz > notesHz.none && hz < notesHz.full && layout.weights()[cell] > 0.5F) {
            noteCells_.push_back(cell);
        }
    }
    AlignedVector<Angle> angles(phasors_.size());
    for (std::size_t at = 0; at < angles.size(); ++at) {
        angles[at] = randomBits(0, at);
    }
    simd::phasors(angles, phasors_);
}

void NoiseRenewal::findNoise(const FrameLink& link, const BandLayout::Band& band,
                             const LocalLevels& levels, std::span<const float> isGlide) {
    for (int block = 0; block < levels.blockCount(); ++block) {
        const LocalLevels::Level level = levels.total(block);
        const bool isAudible = std::isnormal(level.mean);
        const float perMean = isAudible ? 1 / level.mean : 0;
        const float flatness = isAudible ? noiseFlatness(level.floor * perMean) : 0;
        const int first = band.firstCell + block * LocalLevels::blockBins;
        const int end = std::min(first + LocalLevels::blockBins, band.endCell());
        for (int cell = first; cell < end; ++cell) {
            shares_[cell] = link.power[link.peaks[cell]] * perMean;
            noisiness_[cell] = flatness;
        }
    }
    for (int cell = band.firstCell; cell < band.endCell(); ++cell) {
        noisiness_[cell] *= peakOfNoise(shares_[cell]) * (1 - isGlide[cell]);
    }
}

float NoiseRenewal::allNoise() const {
    float sum = 0;
    for (const int cell : noteCells_) {
        sum += noisiness_[cell];
    }
    return noteCells_.empty() ? 1 : notesAreNoise(sum / static_cast<float>(noteCells_.size()));
}

void NoiseRenewal::findShares(const FrameLink& link) {
    const auto share = [added = link.addedShare()](double power) {
        return static_cast<float>(std::pow(added, power));
    };
    const LoneVoice& voice = link.current.voice;
    const float all = allNoise();
    const float treble = share(trebleRenewalPower);
    const float bass = all * share(bassRenewalPower);
    // A consonant is too short to ring until it is stretched a long way.
    const float inSpeech = voice.nearness * share(speechRenewalPower);
    const float unvoiced = 1 - voice.certainty;
    const float elsewhere = 1 - voice.nearness;
    for (std::size_t cell = 0; cell < shares_.size(); ++cell) {
        const float height = std::max(all * aboveBass_[cell], aboveNotes_[cell]);
        shares_[cell] =
            unvoiced * noisiness_[cell] *
            (elsewhere * (bass + height * (treble - bass)) + inSpeech * aboveBass_[cell]);
    }
}

void NoiseRenewal::renew(const FrameLink& link, std::span<const LocalLevels> levels,
                         std::span<const float> isGlide, RotationStep& step) {
    const auto bands = link.layout.bands();
    for (std::size_t index = 0; index < bands.size(); ++index) {
        findNoise(link, bands[index], levels[index], isGlide);
    }
    findShares(link);
    // The lowest band has too few cells to tell a hit from chance.
    for (std::size_t index = 1; index < bands.size() && link.addedShare() > 0; ++index) {
        const float steadiness = steadinessOf(link, index);
        for (float& share :
             std::span(shares_).subspan(bands[index].firstCell, bands[index].cellCount)) {
            share *= steadiness;
        }
    }
    const double outputHop = std::max(link.outputHop(), 1);
    const double crowding =
        link.current.pinned ? 1 : std::clamp(link.sourceHop() / outputHop, 1.0, mostCrowdedHops);
    const auto makeUp = static_cast<float>(
        (link.current.pinned || link.current.factor == 1 ? 0 : changeMakeUp) +
        addedMakeUp * link.addedShare() + std::pow(crowding, crowdingMakeUpPower) - 1);
    const auto weights = link.layout.weights();
    for (std::size_t cell = 0; cell < shares_.size(); ++cell) {
        step.amplitude[cell] *=
            weights[cell] * std::sqrt(1 - shares_[cell]) * (1 + noisiness_[cell] * makeUp);
    }
    step.scatter.resize(link.addedShare() > 0 ? shares_.size() : 0);
    if (step.scatter.empty()) {
        return;
    }
    const Position position = link.current.frame().output;
    const auto reach = static_cast<int>(scatterReachBins * (1 - link.current.voice.nearness));
    step.scatterShift = static_cast<int>(randomBits(position, 0) % (2 * reach + 1)) - reach;
    const auto phasors = std::span(phasors_).subspan(randomBits(position, 1) % phasorStarts);
    for (const BandLayout::Band& band : bands) {
        // Unrelated frames add up in power, and so do unrelated bands where they cross.
        const auto overlap = static_cast<float>(band.fftSize / outputHop);
        for (int cell = band.firstCell; cell < band.endCell(); ++cell) {
            step.scatter[cell] = phasors[cell] * std::sqrt(shares_[cell] * weights[cell] * overlap);
        }
        const int leaving = std::min(std::abs(step.scatterShift), band.cellCount);
        std::fill_n(step.scatter.begin() +
                        (step.scatterShift < 0 ? band.firstCell : band.endCell() - leaving),
                    leaving, Complex());
    }
}

} // namespace selebi
