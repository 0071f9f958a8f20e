#include "core/measure/attack_error.h"

#include "core/measure/power_spectrum.h"

#include <array>
#include <numbers>
#include <numeric>

namespace selebi {

namespace {

constexpr double lowestHz = 1000;
constexpr int lowestRateHz = 8000;
constexpr std::array<double, 4> bandEdgesHz{1000, 2000, 4100, 8200};
constexpr int envelopeBands = bandEdgesHz.size() + 1;
constexpr double envelopeWindowSeconds = 0.0029;
constexpr double shapeBeforeSeconds = 0.025;
constexpr double shapeAfterSeconds = 0.012;
constexpr double bodyAfterSeconds = 0.06;
constexpr double slackSeconds = 0.035;
constexpr double echoBeginSeconds = 0.04;
constexpr double echoEndSeconds = 0.003;
constexpr double hitSeconds = 0.02;
constexpr double filterSettlingSeconds = 0.015;
constexpr double silentPower = 1e-14;

/// Butterworth, of order 10.
void highPass(std::span<float> samples, int sampleRateHz) {
    constexpr int order = 10;
    const double angle = 2 * std::numbers::pi * lowestHz / sampleRateHz;
    for (int pole = 1; pole < order; pole += 2) {
        const double damping = std::sin(angle) * std::cos(std::numbers::pi * pole / (2 * order));
        const double gain = (1 + std::cos(angle)) / 2 / (1 + damping);
        const double feedback1 = -2 * std::cos(angle) / (1 + damping);
        const double feedback2 = (1 - damping) / (1 + damping);
        double state1 = 0;
        double state2 = 0;
        for (float& sample : samples) {
            const double input = gain * sample;
            const double output = input + state1;
            state1 = state2 - 2 * input - feedback1 * output;
            state2 = input - feedback2 * output;
            sample = static_cast<float>(output);
        }
    }
}

/// The treble around one position. Offsets count from that position.
class Surroundings {
public:
    Surroundings(const AudioSource& source, Position centre, Range offsets)
        : rateHz_(source.sampleRateHz()),
          centre_(source.framesIn(filterSettlingSeconds) - offsets.begin) {
        source.read({centre - centre_, centre + offsets.end}, samples_);
        for (int channel = 0; channel < samples_.channelCount(); ++channel) {
            highPass(samples_.channel(channel), rateHz_);
        }
    }

    [[nodiscard]] double meanPower(Range offsets) const {
        double energy = 0;
        for (int channel = 0; channel < samples_.channelCount(); ++channel) {
            const auto part =
                samples_.channel(channel).subspan(centre_ + offsets.begin, offsets.length());
            energy = std::inner_product(part.begin(), part.end(), part.begin(), energy);
        }
        return energy / static_cast<double>(offsets.length());
    }

    /// The level in each band, at each of `count` steps.
    [[nodiscard]] std::vector<double> envelopes(PowerSpectrum& spectrum, int first, int hop,
                                                int count) const {
        std::vector<double> levels(count * envelopeBands);
        const double binHz = static_cast<double>(rateHz_) / spectrum.size();
        for (int step = 0; step < count; ++step) {
            const auto power = spectrum.of(samples_, centre_ + first + step * hop);
            for (int bin = 0, band = 0; bin < std::ssize(power); ++bin) {
                band += band < envelopeBands - 1 && bin * binHz >= bandEdgesHz[band] ? 1 : 0;
                levels[step * envelopeBands + band] += power[bin];
            }
        }
        std::ranges::transform(levels, levels.begin(), [](double sum) { return std::sqrt(sum); });
        return levels;
    }

private:
    int rateHz_;
    Position centre_;
    AudioBuffer samples_;
};

/// `have` may be the longer.
double relativeError(std::span<const double> want, std::span<const double> have, double gain) {
    double error = 0;
    double total = 0;
    for (std::size_t index = 0; index < want.size(); ++index) {
        const double difference = want[index] - gain * have[index];
        error += difference * difference;
        total += want[index] * want[index];
    }
    return std::sqrt(error / total);
}

} // namespace

std::optional<AttackError> attackError(const AudioSource& original, const AudioSource& result,
                                       const AttackPlace& place, double resultGain) {
    if (original.sampleRateHz() < lowestRateHz) {
        return std::nullopt;
    }
    PowerSpectrum spectrum(2 * original.framesIn(envelopeWindowSeconds / 2));
    const int hop = spectrum.size() / 8;
    const int before = original.framesIn(shapeBeforeSeconds);
    const int steps = (before + original.framesIn(shapeAfterSeconds)) / hop + 1;
    const int bodySteps = (before + original.framesIn(bodyAfterSeconds)) / hop + 1;
    const int slackSteps = original.framesIn(slackSeconds) / hop;
    const Range echo{-original.framesIn(echoBeginSeconds), -original.framesIn(echoEndSeconds)};
    // What was there before the hit is stretched too, and is no echo.
    const Range lead{-original.framesIn(echoEndSeconds + (echoBeginSeconds - echoEndSeconds) /
                                                             std::max(1.0, place.factor)),
                     echo.end};

    const Range reach{echo.begin, original.framesIn(bodyAfterSeconds) + spectrum.size()};
    const Surroundings wanted(original, place.original, reach);
    const Range hit{0, original.framesIn(hitSeconds)};
    const double hitPower = wanted.meanPower(hit);
    if (hitPower < silentPower) {
        return std::nullopt;
    }
    const Surroundings found(result, place.result, reach.widened(slackSteps * hop));
    const auto want = wanted.envelopes(spectrum, -before, hop, bodySteps);
    const auto have =
        found.envelopes(spectrum, -before - slackSteps * hop, hop, bodySteps + 2 * slackSteps);

    const auto errorAt = [&](int shift, int stepCount) {
        return relativeError(std::span(want).first(stepCount * envelopeBands),
                             std::span(have).subspan(shift * envelopeBands), resultGain);
    };
    double least = HUGE_VAL;
    int bestShift = 0;
    for (int shift = 0; shift <= 2 * slackSteps; ++shift) {
        if (const double error = errorAt(shift, steps); error < least) {
            least = error;
            bestShift = shift;
        }
    }
    const int lag = (bestShift - slackSteps) * hop;
    const double early =
        resultGain * resultGain * found.meanPower({echo.begin + lag, echo.end + lag}) -
        wanted.meanPower(lead);
    return AttackError{.shape = least,
                       .preEcho = std::max(0.0, early) * static_cast<double>(echo.length()) /
                                  (hitPower * static_cast<double>(hit.length())),
                       .body = errorAt(bestShift, bodySteps)};
}

} // namespace selebi
