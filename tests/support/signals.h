#pragma once

#include "core/audio/audio_source.h"

#include <string>

namespace selebi::test {

constexpr int testRateHz = 44100;

[[nodiscard]] AudioBuffer tone(double hz, Position frameCount, int sampleRateHz = testRateHz,
                               double amplitude = 0.5);
/// White, with a standard deviation of 0.1, and independent in each channel.
[[nodiscard]] AudioBuffer noise(Position frameCount, int channelCount = 1, unsigned seed = 1);
[[nodiscard]] AudioBuffer clicks(Position frameCount, const std::vector<Position>& positions);

/// A recording from Debian's sonic-pi-samples (CC0), such as "loop_tabla". All are at 44.1 kHz.
[[nodiscard]] AudioBuffer recording(const std::string& name);

/// Adds the first channel of `sound` to every channel of `mix`, from `at` onward.
void mixInto(AudioBuffer& mix, const AudioBuffer& sound, Position at = 0, float gain = 1);

[[nodiscard]] SharedSource sourceOf(AudioBuffer samples, int sampleRateHz = testRateHz);

/// Mean power in dB.
[[nodiscard]] double levelDb(std::span<const float> samples);
/// The power of the difference relative to the power of `expected`, in dB.
[[nodiscard]] double errorDb(const AudioBuffer& expected, const AudioBuffer& actual);

} // namespace selebi::test

/// Like QVERIFY(value < limit), and shows both numbers on failure.
#define VERIFY_BELOW(value, limit)                                                                 \
    do {                                                                                           \
        const auto measured = static_cast<double>(value);                                          \
        const auto allowed = static_cast<double>(limit);                                           \
        QVERIFY2(measured < allowed,                                                               \
                 qPrintable(QString("%1 is not below %2: ").arg(measured).arg(allowed) + #value)); \
    } while (false)
