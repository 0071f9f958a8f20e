#pragma once

#include "core/base/spectrum.h"

#include <span>

/// The passes of an FFT that Fft does not leave to FFTW.
namespace selebi::simd {

/// With a = values[k], b = the conjugate of its mirror image and t = roots[k] × (a - b), makes a
/// into gain × (a + b) + t, and the mirror image into the conjugate of gain × (a + b) - t.
void joinMirrored(std::span<const Complex> roots, float gain, std::span<Complex> values);

/// Lays every fourth value end to end, from each of the first four, in quarters that start `stride`
/// apart. The count of values is a multiple of 256.
void dealQuarters(std::span<const Complex> values, Complex* quarters, std::size_t stride);
/// The reverse.
void gatherQuarters(const Complex* quarters, std::size_t stride, std::span<Complex> values);

/// The roots for a stretch of places k in each quarter, as rows of one length: three of twiddle
/// factors, and then those of joinMirrored() in each of the four quarters.
constexpr std::size_t quarterRootRows = 7;

/// The last, radix-4 step of a forward transform and then joinMirrored(), in one pass. `low` points
/// to the first k of the first quarter, and `high` to that place counted from the quarter's end.
void joinQuarters(std::span<const Complex> roots, Complex* low, Complex* high, std::size_t stride);
/// The same steps backward, as the first of an inverse transform.
void splitQuarters(std::span<const Complex> roots, Complex* low, Complex* high, std::size_t stride);

} // namespace selebi::simd
