#include "tests/support/signals.h"

#include <sndfile.hh>

#include <limits>
#include <numbers>
#include <random>
#include <stdexcept>

namespace selebi::test {

AudioBuffer tone(double hz, Position frameCount, int sampleRateHz, double amplitude) {
    AudioBuffer result(1, frameCount);
    const double step = 2 * std::numbers::pi * hz / sampleRateHz;
    for (Position at = 0; at < frameCount; ++at) {
        result.channel(0)[at] =
            static_cast<float>(amplitude * std::sin(step * static_cast<double>(at)));
    }
    return result;
}

AudioBuffer noise(Position frameCount, int channelCount, unsigned seed) {
    AudioBuffer result(channelCount, frameCount);
    std::mt19937 random(seed);
    std::normal_distribution<float> normal(0, 0.1F);
    for (int channel = 0; channel < channelCount; ++channel) {
        for (float& sample : result.channel(channel)) {
            sample = normal(random);
        }
    }
    return result;
}

AudioBuffer clicks(Position frameCount, const std::vector<Position>& positions) {
    AudioBuffer result(1, frameCount);
    for (const Position at : positions) {
        result.channel(0)[at] = 1;
    }
    return result;
}

AudioBuffer recording(const std::string& name) {
    SndfileHandle file("/usr/share/sonic-pi/samples/" + name + ".flac");
    if (file.error() != 0) {
        throw std::runtime_error("Install sonic-pi-samples: cannot read " + name);
    }
    std::vector<float> interleaved(file.frames() * file.channels());
    file.readf(interleaved.data(), file.frames());
    AudioBuffer result(file.channels(), file.frames());
    for (int channel = 0; channel < file.channels(); ++channel) {
        for (Position at = 0; at < file.frames(); ++at) {
            result.channel(channel)[at] = interleaved[at * file.channels() + channel];
        }
    }
    return result;
}

void mixInto(AudioBuffer& mix, const AudioBuffer& sound, Position at, float gain) {
    const Position count = std::min(sound.frameCount(), mix.frameCount() - at);
    for (int channel = 0; channel < mix.channelCount(); ++channel) {
        for (Position index = 0; index < count; ++index) {
            mix.channel(channel)[at + index] += gain * sound.channel(0)[index];
        }
    }
}

SharedSource sourceOf(AudioBuffer samples, int sampleRateHz) {
    return std::make_shared<MemorySource>(std::move(samples), sampleRateHz);
}

double levelDb(std::span<const float> samples) {
    double energy = 0;
    for (const double sample : samples) {
        energy += sample * sample;
    }
    return 10 * std::log10(energy / static_cast<double>(samples.size()));
}

double errorDb(const AudioBuffer& expected, const AudioBuffer& actual) {
    if (expected.channelCount() != actual.channelCount() ||
        expected.frameCount() != actual.frameCount()) {
        return std::numeric_limits<double>::infinity();
    }
    double energy = 0;
    double error = 0;
    for (int channel = 0; channel < expected.channelCount(); ++channel) {
        for (Position at = 0; at < expected.frameCount(); ++at) {
            const double wanted = expected.channel(channel)[at];
            energy += wanted * wanted;
            error += std::pow(wanted - actual.channel(channel)[at], 2);
        }
    }
    return 10 * std::log10(error / energy);
}

} // namespace selebi::test
