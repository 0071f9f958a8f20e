#include "core/analysis/attack_position.h"

#include <numeric>

namespace selebi {
namespace {

constexpr double afterSeconds = 0.003;
constexpr double beforeSeconds = 0.012;
/// Sound this far under the loudest moment counts as silence, so that a faint lead-in or the end
/// of digital silence is not taken for the attack.
constexpr double floorShare = 0.01;

/// The running sum of the power of the waveform's slope, which favours attacks over held bass.
std::vector<double> slopeEnergy(const AudioSource& source, Range range) {
    const int lag = std::max(source.framesIn(1.0 / 44100), 1);
    AudioBuffer audio;
    source.read({range.begin - lag, range.end}, audio);
    std::vector<double> energy(range.length() + 1);
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        const auto samples = audio.channel(channel);
        for (Position at = 0; at < range.length(); ++at) {
            const double slope = samples[at + lag] - samples[at];
            energy[at + 1] += slope * slope;
        }
    }
    std::partial_sum(energy.begin(), energy.end(), energy.begin());
    return energy;
}

} // namespace

Attack findAttack(const AudioSource& source, Range range) {
    const int after = source.framesIn(afterSeconds);
    const int before = source.framesIn(beforeSeconds);
    const Position origin = range.begin - before;
    const std::vector<double> energy = slopeEnergy(source, {origin, range.end + after});
    const auto meanPower = [&](Position from, int length) {
        return (energy[from - origin + length] - energy[from - origin]) / length;
    };

    double loudest = 0;
    for (Position at = range.begin; at < range.end; ++at) {
        loudest = std::max(loudest, meanPower(at, after));
    }
    Attack attack{range.begin, 0};
    for (Position at = range.begin; at < range.end && loudest > 0; ++at) {
        const double rise =
            meanPower(at, after) / (meanPower(at - before, before) + floorShare * loudest);
        if (rise > attack.powerRise) {
            attack = {at, rise};
        }
    }

    // A click scores the same anywhere in the span after, so skip what is still quiet there.
    const double quiet = std::max(meanPower(attack.position, after) / 2,
                                  std::sqrt(meanPower(attack.position, after) *
                                            meanPower(attack.position - before, before) * 16));
    for (Position at = attack.position; at < attack.position + after; ++at) {
        if (meanPower(at, 1) > quiet) {
            attack.position = at;
            break;
        }
    }
    return attack;
}

} // namespace selebi
