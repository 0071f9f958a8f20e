#include "core/beats/repetition.h"

#include "core/transform/fft.h"

#include <numbers>

namespace selebi {
namespace {

constexpr std::array<float, 3> repetitionWeights{0.36F, 1, 0.49F};
/// The ripple that a held chord leaves in the curves repeats exactly, but is under this size.
constexpr double rippleSize = 0.035;

constexpr double silentBeatShare = 0.12;
/// A metronome's accent leaves its ticks this alike; kick, snare and hi-hat differ more.
constexpr double plainTickShare = 0.85;
/// A band that plays even eighth notes can be as alike, but it does not fall silent between them.
constexpr double leastTickHush = 0.2;
constexpr double slowestTickBpm = 38;
constexpr double fastestTickBpm = 245;

} // namespace

Repetition::Repetition(const PulseCurves& curves, Range steps, Edges edges) {
    const Range present = steps.within({0, curves.stepCount()});
    length_ = static_cast<double>(present.length());
    std::vector<float> window(present.length(), 1);
    double energy = 0;
    for (Position at = 0; at < present.length(); ++at) {
        if (edges == Edges::Faded) {
            window[at] = static_cast<float>(
                std::sin(std::numbers::pi * static_cast<double>(present.begin + at - steps.begin) /
                         static_cast<double>(steps.length())));
        }
        energy += window[at] * window[at];
    }
    const Fft fft(fastFftSize(2 * static_cast<double>(steps.length())));
    AlignedVector<float> samples(fft.size());
    Spectrum bins;
    Spectrum power(fft.binCount());
    for (std::size_t part = 0; part < curves.registers.size(); ++part) {
        std::ranges::transform(window, std::span(curves.registers[part]).subspan(present.begin),
                               samples.begin(), std::multiplies());
        fft.forward(samples, bins);
        for (std::size_t bin = 0; bin < power.size(); ++bin) {
            power[bin] += repetitionWeights[part] * std::norm(bins[bin]);
        }
    }
    fft.inverse(power, samples);
    const double whole = samples[0] + rippleSize * rippleSize * (energy + 1) * fft.size();
    for (Position lag = 0; lag < present.length(); ++lag) {
        likeness_.push_back(static_cast<float>(samples[lag] / whole));
    }
}

double Repetition::at(double lag) const {
    const auto below = static_cast<std::size_t>(lag);
    return below + 1 < likeness_.size()
               ? std::lerp(likeness_[below], likeness_[below + 1], lag - std::floor(lag))
               : 0;
}

double Repetition::meanAt(double first, double spacing, double end) const {
    double sum = 0;
    double overlap = 0;
    for (int index = 0; first + index * spacing < std::min(end, length_); ++index) {
        const double lag = first + index * spacing;
        sum += at(lag);
        overlap += 1 - lag / length_;
    }
    return sum / std::max(overlap, 0.5); // a sliver of overlap proves little
}

void MetreEvidence::add(const Repetition& repetition, double beatSteps, double end) {
    evenBeats += repetition.meanAt(2 * beatSteps, 2 * beatSteps, end);
    oddBeats += repetition.meanAt(beatSteps, 2 * beatSteps, end);
    halves += repetition.meanAt(beatSteps / 2, beatSteps, end);
    quarters += repetition.meanAt(beatSteps / 4, beatSteps / 2, end);
}

double MetreEvidence::lengthCorrection(double beatSteps) const {
    const double beats = std::max(evenBeats, oddBeats);
    if (std::max(oddBeats, halves) < silentBeatShare * beats &&
        2 * beatSteps <= stepsOfBeat(slowestTickBpm)) {
        return 2;
    }
    const bool ticksBetween = halves > plainTickShare * beats &&
                              quarters < silentBeatShare * beats && hushedShare >= leastTickHush;
    return ticksBetween && beatSteps / 2 >= stepsOfBeat(fastestTickBpm) ? 0.5 : 1;
}

double tappingPreference(double bpm, double widthOctaves) {
    const double distance = std::log2(bpm / 120) / widthOctaves;
    return std::exp(-distance * distance / 2);
}

} // namespace selebi
