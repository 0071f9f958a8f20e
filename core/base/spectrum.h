#pragma once

#include "core/base/aligned_vector.h"

#include <complex>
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

} // namespace selebi
