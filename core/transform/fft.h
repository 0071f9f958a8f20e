#pragma once

#include "core/base/aligned_vector.h"

#include <complex>
#include <limits>
#include <vector>

namespace selebi {

using Complex = std::complex<float>;
/// The bins of one channel, from 0 Hz to half the sample rate.
using Spectrum = AlignedVector<Complex>;
/// One spectrum for each channel.
using Spectra = std::vector<Spectrum>;

/// a × conj(b), without the checks for infinities that make std::complex's product slow.
[[nodiscard]] constexpr Complex timesConjugate(Complex a, Complex b) {
    return {a.real() * b.real() + a.imag() * b.imag(), a.imag() * b.real() - a.real() * b.imag()};
}

/// |value|², without the root that std::norm() takes on the way.
[[nodiscard]] constexpr float powerOf(Complex value) {
    return value.real() * value.real() + value.imag() * value.imag();
}

/// A real FFT of one even size. Cheap to make and to copy; any thread may use it.
class Fft {
public:
    explicit Fft(int size);

    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] int binCount() const { return size_ / 2 + 1; }

    static constexpr int everywhere = std::numeric_limits<int>::max();

    /// `samples` holds size() values, and `bins` is resized. It saves time to promise that all
    /// samples are zero but the first and the last `reach`.
    void forward(const AlignedVector<float>& samples, Spectrum& bins, int reach = everywhere) const;
    /// Gives size() times the signal, at least in the first and the last `reach` samples. Spoils
    /// `bins`.
    void inverse(Spectrum& bins, AlignedVector<float>& samples, int reach = everywhere) const;

private:
    class Plan;

    int size_;
    const Plan* forward_;
    const Plan* inverse_;
};

/// The smallest size of the form 2^k or 3·2^k that is at least `size`, and at least 16.
[[nodiscard]] int fastFftSize(double size);

/// The size of that form nearest to a duration: 93 ms is 4096 at 44.1 and at 48 kHz.
[[nodiscard]] int windowLengthFor(double seconds, int sampleRateHz);

} // namespace selebi
