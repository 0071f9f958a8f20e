#include "core/measure/figures.h"

#include "core/measure/attack_error.h"
#include "core/measure/loudness.h"
#include "core/measure/power_spectrum.h"
#include "core/render/rendition.h"

namespace selebi {

namespace {

constexpr Position levelBlockFrames = 16384;
constexpr double spectrumSeconds = 0.093;
/// Spread evenly over a long recording, these are as good as all of them.
constexpr Position mostSpectra = 4000;
constexpr float magnitudeExponent = 0.6F;

double preEchoDecibels(double ratio) {
    return 10 * std::log10(std::max(ratio, 1e-6));
}

struct Comparison {
    const AudioSource& original;
    const Rendition& rendition;
    const AudioSource& result;
    const Progress& progress;
    Figures figures;

    void report(int part, Position done, Position total) const {
        if (progress) {
            progress((part + static_cast<double>(done) / static_cast<double>(total)) / 3);
        }
    }

    void measureLevels() {
        LoudnessChange loudness(original);
        float peak = 0;
        AudioBuffer block;
        const Range heard = rendition.sourceRange();
        const Position longer = std::max(heard.length(), result.frameCount());
        for (Position done = 0; done < longer; done += levelBlockFrames) {
            report(0, done, longer);
            const Position at = heard.begin + done;
            original.read(Range{at, at + levelBlockFrames}.within(heard), block);
            loudness.addOriginal(block);
            result.read(Range{done, done + levelBlockFrames}.within(result.whole()), block);
            loudness.addResult(block);
            for (int channel = 0; channel < block.channelCount(); ++channel) {
                for (const float sample : block.channel(channel)) {
                    peak = std::max(peak, std::abs(sample));
                }
            }
        }
        figures.loudnessChangeDb = loudness.decibels();
        figures.peakDb = peak > 0 ? std::optional(20 * std::log10(peak)) : std::nullopt;
    }

    void measureAttacks(std::span<const Position> events, double gain) {
        double shapeSum = 0;
        double bodySum = 0;
        for (Position index = 0; index < std::ssize(events); ++index) {
            report(1, index, std::ssize(events));
            const auto at = static_cast<double>(events[index]);
            const AttackPlace place{events[index], rendition.outputPosition(events[index]),
                                    rendition.toOutput(at) - rendition.toOutput(at - 1)};
            const auto error = rendition.sourceRange().contains(place.original)
                                   ? attackError(original, result, place, gain)
                                   : std::nullopt;
            if (error) {
                figures.events.push_back(
                    {place.original, error->shape, preEchoDecibels(error->preEcho), error->body});
                shapeSum += error->shape;
                bodySum += error->body;
            }
        }
        if (!figures.events.empty()) {
            const auto count = static_cast<double>(figures.events.size());
            figures.attackError = shapeSum / count;
            figures.bodyError = bodySum / count;
            // A mean would be that of one faint hit just after a loud one.
            std::ranges::sort(figures.events, {}, &Figures::AtEvent::preEchoDb);
            figures.preEchoDb = figures.events[figures.events.size() / 2].preEchoDb;
        }
        std::ranges::stable_sort(figures.events, std::greater(), &Figures::AtEvent::attackError);
    }

    void measureSpectra(double gain) {
        const int size = windowLengthFor(spectrumSeconds, original.sampleRateHz());
        PowerSpectrum wanted(size);
        PowerSpectrum found(size);
        const Range heard = rendition.sourceRange();
        const Position hop = std::max<Position>(size / 4, heard.length() / mostSpectra);
        const double scale = std::pow(gain, magnitudeExponent);
        double error = 0;
        double total = 0;
        AudioBuffer block;
        for (Position at = heard.begin; at < heard.end; at += hop) {
            report(2, at - heard.begin, heard.length());
            original.read(Range{at, at}.widened(size / 2), block);
            const auto want = wanted.of(block, size / 2);
            const Position there = rendition.outputPosition(at);
            result.read(Range{there, there}.widened(size / 2), block);
            const auto have = found.of(block, size / 2);
            for (std::size_t bin = 0; bin < want.size(); ++bin) {
                const double level = std::pow(want[bin], magnitudeExponent / 2);
                const double difference =
                    level - scale * std::pow(have[bin], magnitudeExponent / 2);
                error += difference * difference;
                total += level * level;
            }
        }
        figures.spectralError = total > 0 ? std::optional(std::sqrt(error / total)) : std::nullopt;
    }
};

} // namespace

Figures measureFigures(const AudioSource& original, const Rendition& rendition,
                       const AudioSource& result, std::span<const Position> events,
                       const Progress& progress) {
    Comparison comparison{original, rendition, result, progress};
    comparison.measureLevels();
    const double gain = std::pow(10, -comparison.figures.loudnessChangeDb.value_or(0) / 20);
    comparison.measureAttacks(events, gain);
    comparison.measureSpectra(gain);
    return std::move(comparison.figures);
}

} // namespace selebi
