#include "core/beats/pulse_curves.h"

#include "core/analysis/attack_position.h"
#include "core/beats/power_meter.h"

namespace selebi {
namespace {

// Chosen on four mastered songs and Sonic Pi's loops; see docs/beats.md.
constexpr double pulseWindowSeconds = 0.0232;
constexpr std::array<double, 3> registerTopsHz{200, 2500, 10000};
constexpr std::array<float, 3> accentWeights{1.1F, 1, 0.7F};
/// A kick drum's bass takes this many steps longer to rise than its click.
constexpr Position bassLagSteps = 2;
/// A band this far under the loudest recent moment counts as silent.
constexpr double silentBandShare = 1e-4;
/// 25 dB down: the room between the ticks of a recorded metronome, but no rest within a song.
constexpr double hushedShare = 0.003;
constexpr double loudestMemorySeconds = 2;
/// A band must pass what it held from 45 to 10 ms before, so a rough low chord is no onset.
constexpr int rememberedSteps = 9;
constexpr Position centringReach = 40;
constexpr float leastHitStrength = 0.15F;

constexpr double attackReachSeconds = 0.02;
constexpr double clearAttackRise = 3;
/// An attack this soon after the start of the range is what the range was cut to.
constexpr double cutReachSeconds = 0.002;

/// Spectral flux of log power, in bands a fifth of an octave wide.
class FluxMeter {
public:
    explicit FluxMeter(const PowerMeter& meter) {
        for (double hz = 30; hz < registerTopsHz.back();) {
            const double top = std::max(hz + 45, hz * std::exp2(0.2));
            const auto part = std::ranges::upper_bound(registerTopsHz, hz) - registerTopsHz.begin();
            if (meter.binAt(hz) < meter.binAt(top)) {
                bands_.push_back({meter.binAt(hz), meter.binAt(top), part});
                ++bandCounts_[part];
            }
            hz = top;
        }
    }

    std::array<float, 3> next(const PowerMeter& meter) {
        double total = 0;
        for (Band& band : bands_) {
            std::shift_right(band.powers.begin(), band.powers.end(), 1);
            total += band.powers[0] = meter.powerIn(band.firstBin, band.endBin);
        }
        loudest_ =
            std::max(total, loudest_ * (1 - 1 / (loudestMemorySeconds * pulseStepsPerSecond)));
        isHushed_ = total <= hushedShare * loudest_;
        const double floor = silentBandShare * loudest_;
        std::array<float, 3> flux{};
        for (const Band& band : bands_) {
            const double before = *std::max_element(band.powers.begin() + 2, band.powers.end());
            if (band.powers[0] > before) {
                flux[band.part] += static_cast<float>(
                    std::log((band.powers[0] + floor) / (before + floor)) / bandCounts_[band.part]);
            }
        }
        return flux;
    }

    [[nodiscard]] bool isHushed() const { return isHushed_; }

private:
    struct Band {
        int firstBin = 0;
        int endBin = 0;
        std::ptrdiff_t part = 0;
        std::array<double, rememberedSteps + 1> powers{}; ///< the newest first
    };

    std::vector<Band> bands_;
    std::array<int, 3> bandCounts_{};
    double loudest_ = 0;
    bool isHushed_ = true;
};

/// Blurs by about 7 ms, which is how loosely people play, and takes away the local mean.
void smoothAndCentre(std::vector<float>& curve) {
    curve = movingMean(movingMean(movingMean(curve, 1), 1), 1);
    std::ranges::transform(curve, movingMean(curve, centringReach), curve.begin(), std::minus());
}

} // namespace

Position PulseCurves::positionOf(double step) const {
    return range.begin + std::llround(step * sampleRateHz / pulseStepsPerSecond);
}

double PulseCurves::stepOf(Position position) const {
    return static_cast<double>(position - range.begin) * pulseStepsPerSecond / sampleRateHz;
}

int PulseCurves::hitsIn(Range steps) const {
    int count = 0;
    bool within = false;
    for (Position step = steps.begin; step < steps.end; ++step) {
        const bool strong = strengthNear(step) > leastHitStrength;
        count += strong && !within ? 1 : 0;
        within = strong;
    }
    return count;
}

double PulseCurves::hushedShareOf(Range steps) const {
    steps = steps.within({0, std::ssize(isHushed)});
    return steps.empty() ? 1
                         : static_cast<double>(std::count(isHushed.begin() + steps.begin,
                                                          isHushed.begin() + steps.end, true)) /
                               static_cast<double>(steps.length());
}

float PulseCurves::accentAt(Position step) const {
    return accentWeights[0] * registers[0][std::min(step + bassLagSteps, stepCount() - 1)] +
           accentWeights[1] * registers[1][step] + accentWeights[2] * registers[2][step];
}

float PulseCurves::strengthNear(Position step) const {
    const Range near = Range{step, step + 1}.widened(3).within({0, stepCount()});
    float strongest = 0;
    for (Position at = near.begin; at < near.end; ++at) {
        strongest =
            std::max(strongest, (registers[0][at] + registers[1][at] + registers[2][at]) / 3);
    }
    return strongest;
}

PulseCurves measurePulse(const AudioSource& source, Range range, const Progress& progress) {
    PulseCurves curves{range.within(source.whole()), source.sampleRateHz(), {}};
    const Position steps =
        ceilDivide(curves.range.length() * pulseStepsPerSecond, curves.sampleRateHz);
    for (std::vector<float>& curve : curves.registers) {
        curve.resize(steps);
    }
    PowerMeter meter(pulseWindowSeconds, curves.sampleRateHz);
    FluxMeter flux(meter);
    const auto centreOf = [&](Position step) {
        return curves.positionOf(static_cast<double>(step));
    };
    AudioBuffer audio;
    for (Position first = -rememberedSteps; first < steps; first += pulseStepsPerSecond) {
        const Position end = std::min(first + pulseStepsPerSecond, steps);
        source.read(Range{centreOf(first), centreOf(end)}.widened(meter.windowLength() / 2), audio);
        for (Position step = first; step < end; ++step) {
            meter.measure(audio, centreOf(step) - centreOf(first));
            const std::array<float, 3> rises = flux.next(meter);
            for (std::size_t part = 0; part < rises.size() && step >= 0; ++part) {
                // Compressed again, or one hit out of silence would outweigh a bar of others.
                curves.registers[part][step] = std::log1p(rises[part]);
            }
            if (step >= 0) {
                curves.isHushed.push_back(flux.isHushed());
            }
        }
        if (progress && steps > 0) {
            progress(static_cast<double>(end) / static_cast<double>(steps));
        }
    }
    std::ranges::for_each(curves.registers, smoothAndCentre);
    return curves;
}

std::optional<Position> attackAtStep(const AudioSource& source, const PulseCurves& curves,
                                     double step) {
    const Position centre = curves.positionOf(step);
    const Range near =
        Range{centre, centre}.widened(source.framesIn(attackReachSeconds)).within(curves.range);
    if (near.empty()) {
        return std::nullopt;
    }
    const Attack attack = findAttack(source, near);
    if (attack.powerRise < clearAttackRise) {
        return std::nullopt;
    }
    const bool isAtCut = attack.position < curves.range.begin + source.framesIn(cutReachSeconds);
    return isAtCut ? curves.range.begin : std::min(attack.position, near.end - 1);
}

std::vector<float> movingMean(std::span<const float> values, Position reach) {
    const Position count = std::ssize(values);
    std::vector<float> means(count);
    double sum = 0;
    Range summed;
    for (Position at = 0; at < count; ++at) {
        for (; summed.end < std::min(at + reach + 1, count); ++summed.end) {
            sum += values[summed.end];
        }
        for (; summed.begin < at - reach; ++summed.begin) {
            sum -= values[summed.begin];
        }
        means[at] = static_cast<float>(sum / static_cast<double>(summed.length()));
    }
    return means;
}

} // namespace selebi
