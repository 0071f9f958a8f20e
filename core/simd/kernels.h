#pragma once

#include "core/base/angle.h"
#include "core/base/spectrum.h"

#include <span>

/// The loops that run for every bin or sample, compiled for each instruction set and chosen at
/// run time. The last argument is the result, and sets the count; inputs may be longer.
namespace selebi::simd {

/// Σ over channels of |X[m]|².
void power(const Spectra& spectra, std::span<float> result);

/// |X[m]|² of one channel.
void power(std::span<const Complex> bins, std::span<float> result);

/// The root of power().
void magnitude(const Spectra& spectra, std::span<float> result);

/// The angle of Σ over channels of later[m + binShift] · conj(earlier[m]). Summing products, not
/// channels, keeps sounds of opposite polarity from cancelling.
void phaseDifference(const Spectra& later, int binShift, const Spectra& earlier,
                     std::span<Angle> result);

/// The angle of each value, and 0 for 0.
void phases(std::span<const Complex> values, std::span<Angle> result);

struct PolarBins {
    std::span<const float> power;
    std::span<const Angle> phase;
};

/// phaseDifference() for one channel whose phases are at hand. It too gives 0 where either bin is
/// silent.
void subtractPhases(const PolarBins& later, const PolarBins& earlier, std::span<Angle> result);

/// result[m] = factor × angles[m], each taken between -π and π.
void scaleAngles(std::span<const Angle> angles, float factor, std::span<Angle> result);

/// Turns the phase differences over `sourceHop` samples into the rotation that each bin gains when
/// the hop becomes `outputHop` (SELEBI Eq. 5-6). `frequencies` are the bins' angles per sample,
/// and the deviations from them built up over `deviationHop` samples.
void rotationGain(std::span<const Angle> frequencies, int sourceHop, float deviationHop,
                  int outputHop, std::span<Angle> differences);

/// result[m] = table[picks[m]] + angles[m].
void addPicked(std::span<const Angle> table, std::span<const int> picks,
               std::span<const Angle> angles, std::span<Angle> result);

/// exp(i · angle).
void phasors(std::span<const Angle> angles, std::span<Complex> result);
/// Multiplies bin m of every channel by gains[m] × exp(i · angles[m]). No gains stand for 1.
void rotate(std::span<const Angle> angles, std::span<const float> gains, Spectra& spectra);

void multiply(std::span<const Complex> factors, std::span<Complex> values);
void multiply(std::span<const float> a, std::span<const float> b, float gain,
              std::span<float> result);
void add(std::span<const float> values, std::span<float> sums);
void addProducts(std::span<const float> a, std::span<const float> b, std::span<float> sums);
void addProducts(std::span<const Complex> a, std::span<const Complex> b, std::span<Complex> sums);
/// sums[i] += Σ taps[k] × samples[i + k].
void addFiltered(std::span<const float> taps, std::span<const float> samples,
                 std::span<float> sums);
void addQuotients(std::span<const float> values, std::span<const float> divisors,
                  float leastDivisor, std::span<float> sums);

/// result[i] = sin²(first + i × step): a stretch of a Hann window.
void squaredSines(Angle first, Angle step, std::span<float> result);

} // namespace selebi::simd
