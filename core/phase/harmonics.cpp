#include "core/phase/harmonics.h"

#include "core/base/ramp.h"

namespace selebi {
namespace {

/// Fitted. Lower loses pulses; higher costs time, and finds only breath.
constexpr float highestPulledHz = 8000;
/// Fitted: how far a peak may be from a harmonic, as a share of the pitch. Stricter loses pulses;
/// laxer drags the room's echoes along, and blurs the spectrum.
constexpr Ramp offHarmonic{0.45F, 0.25F};
/// Fitted: how soon a harmonic is drawn into line. Slower loses pulses; faster blurs the spectrum.
constexpr float movingPullSeconds = 0.015F;
/// Fitted: the same where time is shortened, and harmonics drift less. Faster only adds jitter.
constexpr float shortenedPullSeconds = 0.04F;
/// Derived: too slow to retune a partial that is 2 Hz off, which may be another instrument's.
constexpr float steadyPullSeconds = 0.1F;
/// Derived: a steady sound is one instrument only if its partials are in tune to a few cents. The
/// third of a tempered chord is 14 cents from a harmonic.
constexpr Ramp steadyMistuning{0.002F, 0.001F};
/// Fitted: how fast a note must grow, in nepers of power a second, to be put into line at once
/// while it is still quiet. Lower blurs two-part melodies; higher detunes a note as it is drawn in
/// later.
constexpr Ramp startingRise{40, 60};

} // namespace

void HarmonicFinder::find(const FrameLink& link,
                          std::span<const std::span<const PeakRegion>> regions,
                          std::span<const Angle> differences, RotationStep& step) {
    step.harmonics.clear();
    trusts_.clear();
    step.harmonics.reserve(link.peaks.size()); // so that no later frame allocates
    trusts_.reserve(step.harmonics.capacity());
    const LoneVoice& voice = link.current.voice;
    const int sourceHop = link.sourceHop();
    if (voice.certainty <= 0 || sourceHop <= 0) {
        return;
    }
    const float certainty = link.current.pinned ? 0 : voice.certainty; // a pin is a copy
    const float movingSeconds = link.addedShare() > 0 ? movingPullSeconds : shortenedPullSeconds;
    const float pull =
        1 - std::exp(-static_cast<float>(link.outputHop()) / sampleRateHz_ *
                     std::lerp(1 / steadyPullSeconds, 1 / movingSeconds, voice.nearness));
    double moment = 0;
    double inertia = 0;
    double squares = 0;
    float power = 0;
    float earlierPower = 0;
    for (std::size_t band = 0; band < regions.size(); ++band) {
        const auto length = static_cast<float>(link.current.bandFrames[band].windowLength);
        for (const auto [first, peak, end] : regions[band]) {
            const Angle centre = link.layout.frequencies()[peak];
            if (centre / anglesPerTurn * sampleRateHz_ > highestPulledHz) {
                break;
            }
            const double turnsPerFrame =
                centre / anglesPerTurn +
                double{turnsOf(differences[peak] - centre * static_cast<Angle>(sourceHop))} /
                    sourceHop;
            const auto multiple = static_cast<float>(turnsPerFrame) * voice.periodFrames;
            const auto number = static_cast<int>(std::lround(multiple));
            const float fit = offHarmonic(std::abs(multiple - static_cast<float>(number)));
            if (number < 1 || fit == 0 || !std::isnormal(link.power[peak])) {
                continue;
            }
            const float weight =
                fit * link.layout.weights()[peak] * std::sqrt(link.power[peak]) / length;
            // What is only now beginning to sound can be moved at once.
            const float newShare = 1 - link.earlierPower[peak] / link.power[peak];
            trusts_.push_back(certainty * fit);
            step.harmonics.push_back(
                {first, end, number, weight, trusts_.back() * std::max(pull, newShare)});
            power += link.power[peak];
            earlierPower += link.earlierPower[peak];
            moment += double{weight} * number * turnsPerFrame;
            inertia += double{weight} * number * number;
            squares += double{weight} * turnsPerFrame * turnsPerFrame;
        }
    }
    if (!(inertia > 0 && squares > 0)) {
        step.harmonics.clear();
        return;
    }
    step.fundamentalGain = angleOfTurns(moment / inertia * (link.outputHop() - sourceHop));
    const auto mistuning =
        static_cast<float>(std::sqrt(std::max(1 - moment * moment / inertia / squares, 0.0)));
    const float isOneSound = std::max(voice.nearness, steadyMistuning(mistuning));
    const float isStarting =
        (1 - voice.nearness) * startingRise(std::log(power / earlierPower) * sampleRateHz_ /
                                            static_cast<float>(sourceHop));
    // Where time is shortened, the errors of measuring shrink with it.
    const float lock = link.addedShare() > 0 ? voice.nearness : 0;
    for (std::size_t index = 0; index < trusts_.size(); ++index) {
        Harmonic& harmonic = step.harmonics[index];
        harmonic.pull = std::max(harmonic.pull * isOneSound, trusts_[index] * isStarting);
        const Angle own = step.gain[harmonic.firstCell];
        const Angle shared = static_cast<Angle>(harmonic.number) * step.fundamentalGain;
        std::fill_n(step.gain.begin() + harmonic.firstCell, harmonic.endCell - harmonic.firstCell,
                    own + angleOfTurns(trusts_[index] * lock * turnsOf(shared - own)));
    }
}

} // namespace selebi
