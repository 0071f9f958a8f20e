#pragma once

#include "core/audio/audio_buffer.h"
#include "core/transform/fft.h"
#include "core/transform/frame.h"
#include "core/transform/window.h"

namespace selebi {

/// The nonstationary discrete Gabor transform, one frame at a time (SELEBI Eq. 4). The DGT is the
/// case of equal hops and windows. Phase refers to the window's centre, and bins are not scaled:
/// a sinusoid of amplitude A peaks at A × windowLength / 4. Holds scratch, so one for each thread.
class Nsdgt {
public:
    /// `fftSize` is at least the longest window.
    explicit Nsdgt(int fftSize);

    [[nodiscard]] int fftSize() const { return fft_.size(); }
    [[nodiscard]] int binCount() const { return fft_.binCount(); }

    /// `audio` starts at the source position `audioStart` and covers frame.sourceRange().
    void analyse(const AudioBuffer& audio, Position audioStart, const Frame& frame,
                 Spectra& spectra);

    /// Makes `grain` the windowed samples of a frame, ready for OverlapAdd. Spoils `spectra`.
    void synthesise(Spectra& spectra, const Frame& frame, AudioBuffer& grain);
    void synthesise(Spectra& spectra, int windowLength, AudioBuffer& grain) {
        synthesise(spectra, {.windowLength = windowLength}, grain);
    }

    /// The same two with a window of the caller's, which has the frame's length.
    void analyse(const AudioBuffer& audio, Position audioStart, const Frame& frame,
                 std::span<const float> window, Spectra& spectra);
    void synthesise(Spectra& spectra, const Frame& frame, std::span<const float> window,
                    AudioBuffer& grain);

    /// Of one of the last sixteen frames, this costs nothing.
    [[nodiscard]] std::span<const float> window(const Frame& frame) { return windows_.get(frame); }
    /// Takes the memory for whatever windows it may be asked for.
    void reserveWindows() { windows_.reserve(fftSize()); }

private:
    Fft fft_;
    HannWindows windows_;
    AlignedVector<float> padded_;
    Frame lastPadded_; ///< padded_ is zero outside its window
    AlignedVector<float> inverse_;
    Spectrum scratch_;
};

} // namespace selebi
