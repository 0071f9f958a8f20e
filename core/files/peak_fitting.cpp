#include "core/files/peak_fitting.h"

#include "core/files/number_text.h"

#include <array>

namespace selebi {
namespace {

constexpr const char* loweredGainPattern =
    translatable("Core", "The gain was lowered by %1 dB to avoid clipping.");

} // namespace

int nearestRate(Container container, int sampleRateHz) {
    constexpr std::array opusRates{8000, 12000, 16000, 24000, 48000};
    constexpr std::array mp3Rates{8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000};
    const auto among = [&](std::span<const int> rates) {
        return *std::lower_bound(rates.begin(), rates.end() - 1, sampleRateHz);
    };
    constexpr int highestVorbisRateHz = 192000;
    return container == Container::Opus     ? among(opusRates)
           : container == Container::Mp3    ? among(mp3Rates)
           : container == Container::Vorbis ? std::clamp(sampleRateHz, 8000, highestVorbisRateHz)
                                            : sampleRateHz;
}

double gainToFitDb(const Extremes& extremes, float ceiling) {
    if (extremes.highest <= ceiling && extremes.lowest >= -1) {
        return 0;
    }
    return std::floor(2000 * std::log10(0.9999 * ceiling / extremes.peak())) / 100;
}

Message loweredGainNote(double gainDb) {
    return {loweredGainPattern, {fixedText(-gainDb, 2)}};
}

bool tellsOfLoweredGain(const Message& note) {
    return std::string_view(note.pattern) == loweredGainPattern;
}

LimiterSettings limiterSettings(const WriteOptions& options, double ratio) {
    LimiterSettings settings{options.sampleRateHz, options.channelCount, options.frameCount,
                             limiterCeilingDb(options.format.encoding)};
    for (const SamplerLoop& loop : options.metadata.loops) {
        settings.loops.push_back({std::llround(static_cast<double>(loop.range.begin) * ratio),
                                  std::llround(static_cast<double>(loop.range.end) * ratio)});
    }
    if (options.isSeamlessLoop) {
        settings.loops.push_back({0, options.frameCount});
    }
    return settings;
}

Message limitedNote(const LimiterReport& report, double ceilingDb) {
    return {translatable("Core", "Peaks were turned down by up to %1 dB, to a true peak of %2 dB. "
                                 "The overall level fell by %3 dB."),
            {fixedText(std::max(report.deepestCutDb, 0.01), 2), fixedText(ceilingDb, 1),
             fixedText(report.levelLossDb, 2)}};
}

} // namespace selebi
