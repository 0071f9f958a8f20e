#pragma once

#include "core/base/spectrum.h"

#include <limits>

namespace selebi {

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

    /// Long transforms need memory to work in. The two above allocate it each time, and these
    /// take the caller's.
    void forward(const AlignedVector<float>& samples, Spectrum& bins, int reach,
                 Spectrum& scratch) const;
    void inverse(Spectrum& bins, AlignedVector<float>& samples, int reach, Spectrum& scratch) const;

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
