#include "core/transform/nsdgt.h"

#include "core/simd/kernels.h"

namespace selebi {

// The window's centre sits at index 0 of the FFT, and its first half wraps round to the end.

Nsdgt::Nsdgt(int fftSize) : fft_(fftSize), padded_(fftSize) {}

void Nsdgt::analyse(const AudioBuffer& audio, Position audioStart, const Frame& frame,
                    Spectra& spectra) {
    if (frame.windowLength < paddedLength_) {
        std::fill(padded_.begin(), padded_.end(), 0.0F);
    }
    paddedLength_ = frame.windowLength;
    const int half = frame.half();
    const auto window = windows_.get(frame.windowLength);
    spectra.resize(audio.channelCount());
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        const auto samples = audio.channel(channel).subspan(frame.sourceRange().begin - audioStart,
                                                            frame.windowLength);
        simd::multiply(samples, window, 1, std::span(padded_).last(half));
        simd::multiply(samples.last(half), window.last(half), 1, std::span(padded_).first(half));
        fft_.forward(padded_, spectra[channel]);
    }
}

void Nsdgt::synthesise(Spectra& spectra, int windowLength, AudioBuffer& grain) {
    const int half = windowLength / 2;
    const auto window = windows_.get(windowLength);
    const float gain = 1 / static_cast<float>(fftSize());
    if (grain.channelCount() != std::ssize(spectra) || grain.frameCount() != windowLength) {
        grain.reset(static_cast<int>(spectra.size()), windowLength);
    }
    for (int channel = 0; channel < grain.channelCount(); ++channel) {
        fft_.inverse(spectra[channel], inverse_);
        const auto samples = grain.channel(channel);
        simd::multiply(std::span(inverse_).last(half), window, gain, samples.first(half));
        simd::multiply(inverse_, window.last(half), gain, samples.last(half));
    }
}

} // namespace selebi
