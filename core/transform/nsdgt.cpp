#include "core/transform/nsdgt.h"

#include "core/simd/kernels.h"

namespace selebi {

// The window's centre sits at index 0 of the FFT, and its first half wraps round to the end.

Nsdgt::Nsdgt(int fftSize) : fft_(fftSize), padded_(fftSize) {}

void Nsdgt::analyse(const AudioBuffer& audio, Position audioStart, const Frame& frame,
                    Spectra& spectra) {
    analyse(audio, audioStart, frame, windows_.get(frame), spectra);
}

void Nsdgt::analyse(const AudioBuffer& audio, Position audioStart, const Frame& frame,
                    std::span<const float> window, Spectra& spectra) {
    const int rise = frame.riseLength();
    const int fall = frame.fallLength();
    std::fill_n(padded_.begin() + fall, std::max(lastPadded_.fallLength() - fall, 0), 0.0F);
    std::fill_n(padded_.rbegin() + rise, std::max(lastPadded_.riseLength() - rise, 0), 0.0F);
    lastPadded_ = frame;
    spectra.resize(audio.channelCount());
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        const auto samples = audio.channel(channel).subspan(frame.sourceRange().begin - audioStart,
                                                            frame.windowLength);
        simd::multiply(samples, window, 1, std::span(padded_).last(rise));
        simd::multiply(samples.last(fall), window.last(fall), 1, std::span(padded_).first(fall));
        fft_.forward(padded_, spectra[channel], std::max(rise, fall), scratch_);
    }
}

void Nsdgt::synthesise(Spectra& spectra, const Frame& frame, AudioBuffer& grain) {
    synthesise(spectra, frame, windows_.get(frame), grain);
}

void Nsdgt::synthesise(Spectra& spectra, const Frame& frame, std::span<const float> window,
                       AudioBuffer& grain) {
    const int rise = frame.riseLength();
    const int fall = frame.fallLength();
    const float gain = 1 / static_cast<float>(fftSize());
    grain.resize(static_cast<int>(spectra.size()), frame.windowLength);
    for (int channel = 0; channel < grain.channelCount(); ++channel) {
        fft_.inverse(spectra[channel], inverse_, std::max(rise, fall), scratch_);
        const auto samples = grain.channel(channel);
        simd::multiply(std::span(inverse_).last(rise), window, gain, samples.first(rise));
        simd::multiply(inverse_, window.last(fall), gain, samples.last(fall));
    }
}

} // namespace selebi
