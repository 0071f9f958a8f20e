#pragma once

#include <complex>
#include <cstddef>
#include <new>
#include <vector>

namespace selebi {

/// Memory on a cache line, as FFTW's plans expect.
template <typename Value>
struct AlignedAllocator {
    using value_type = Value;
    static constexpr std::align_val_t alignment{64};

    AlignedAllocator() = default;
    template <typename Other>
    explicit AlignedAllocator(const AlignedAllocator<Other>& /*other*/) {}

    Value* allocate(std::size_t count) {
        return static_cast<Value*>(::operator new(count * sizeof(Value), alignment));
    }
    void deallocate(Value* values, std::size_t /*count*/) { ::operator delete(values, alignment); }
    bool operator==(const AlignedAllocator&) const = default;
};

template <typename Value>
using AlignedVector = std::vector<Value, AlignedAllocator<Value>>;

using Complex = std::complex<float>;
/// The bins of one channel, from 0 Hz to half the sample rate.
using Spectrum = AlignedVector<Complex>;
/// One spectrum for each channel.
using Spectra = std::vector<Spectrum>;

/// A real FFT of one even size. Cheap to make and to copy; any thread may use it.
class Fft {
public:
    explicit Fft(int size);

    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] int binCount() const { return size_ / 2 + 1; }

    /// `samples` holds size() values, and `bins` is resized.
    void forward(const AlignedVector<float>& samples, Spectrum& bins) const;
    /// Gives size() times the signal, and spoils `bins`.
    void inverse(Spectrum& bins, AlignedVector<float>& samples) const;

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
