#pragma once

#include "core/transform/fft.h"

#include <span>

/// The passes of an FFT that Fft does not leave to FFTW.
namespace selebi::simd {

/// With a = values[k], b = the conjugate of its mirror image and t = roots[k] × (a - b), makes a
/// into gain × (a + b + t), and the mirror image into the conjugate of gain × (a + b - t).
void joinMirrored(std::span<const Complex> roots, float gain, std::span<Complex> values);

/// Lays every fourth value end to end, from each of the first four. The count is a multiple of 256.
void dealQuarters(std::span<const Complex> values, std::span<Complex> quarters);

/// The last, radix-4 step of a transform whose exponent has `sign`. `values` holds the transforms
/// of every fourth input end to end, and `roots` the twiddle factors of the last three.
void joinQuarters(std::span<const Complex> roots, int sign, std::span<Complex> values);

} // namespace selebi::simd
