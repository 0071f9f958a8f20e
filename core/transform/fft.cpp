#include "core/transform/fft.h"

#include "core/simd/butterflies.h"

#include <fftw3.h>

#include <bit>
#include <map>
#include <mutex>
#include <numbers>

namespace selebi {
namespace {

/// From here on, the plans that FFTW makes without measuring outgrow the first cache.
constexpr int shortestQuartered = 4096;

fftwf_complex* asFftw(const Complex* values) {
    // FFTW's signatures lack the const, but a complex transform leaves its input alone.
    return reinterpret_cast<fftwf_complex*>(const_cast<Complex*>(values));
}

} // namespace

/// A complex FFT of half the size, over pairs of samples. With our own pass between that and the
/// real signal's bins, it is about twice as fast as FFTW's real transform.
class Fft::Plan {
public:
    /// `sign` is that of the exponent.
    Plan(int size, int sign) : count_(size / 2), sign_(sign) {
        const auto root = [&](int power) {
            return Complex(std::polar(1.0, sign * 2 * std::numbers::pi * power / size));
        };
        for (int bin = 1; bin <= count_ / 2; ++bin) {
            mirrorRoots_.push_back(root(bin) * Complex(0, static_cast<float>(sign)));
        }
        const bool quartered =
            count_ >= shortestQuartered && std::has_single_bit(static_cast<unsigned>(count_));
        const int parts = quartered ? 4 : 1;
        const int length = count_ / parts;
        for (int part = 1; part < parts; ++part) {
            for (int bin = 0; bin < length; ++bin) {
                quarterRoots_.push_back(root(2 * part * bin));
            }
        }
        const Spectrum input(count_);
        const Spectrum output(count_);
        // A measured plan may differ from run to run, and the samples with it.
        plan_ = fftwf_plan_many_dft(1, &length, parts, asFftw(input.data()), nullptr, 1, length,
                                    asFftw(output.data()), nullptr, 1, length, sign, FFTW_ESTIMATE);
    }

    static const Plan& of(int size, int sign) {
        // FFTW's planner is not thread-safe; running a plan is. Plans last as long as the process,
        // since a worker may still be running one while it exits.
        static std::mutex mutex;
        static auto& plans = *new std::map<std::pair<int, int>, Plan>;
        const std::lock_guard lock(mutex);
        return plans.try_emplace({size, sign}, size, sign).first->second;
    }

    void transform(const Complex* input, Complex* output) const {
        if (!quarterRoots_.empty()) {
            thread_local Spectrum dealt;
            dealt.resize(count_);
            simd::dealQuarters(std::span(input, count_), dealt);
            input = dealt.data();
        }
        fftwf_execute_dft(plan_, asFftw(input), asFftw(output));
        if (!quarterRoots_.empty()) {
            simd::joinQuarters(quarterRoots_, sign_, std::span(output, count_));
        }
    }

    /// Between the transform of the pairs and the bins, for all but the first and the last.
    void mirror(float gain, Spectrum& bins) const {
        simd::joinMirrored(mirrorRoots_, gain, std::span(bins).subspan(1, count_ - 1));
    }

private:
    int count_;
    int sign_;
    fftwf_plan plan_;
    Spectrum mirrorRoots_;
    Spectrum quarterRoots_;
};

Fft::Fft(int size)
    : size_(size), forward_(&Plan::of(size, FFTW_FORWARD)),
      inverse_(&Plan::of(size, FFTW_BACKWARD)) {}

void Fft::forward(const AlignedVector<float>& samples, Spectrum& bins) const {
    bins.resize(binCount());
    forward_->transform(reinterpret_cast<const Complex*>(samples.data()), bins.data());
    forward_->mirror(0.5F, bins);
    bins.back() = bins[0].real() - bins[0].imag();
    bins[0] = bins[0].real() + bins[0].imag();
}

void Fft::inverse(Spectrum& bins, AlignedVector<float>& samples) const {
    samples.resize(size_);
    const float lowest = bins[0].real();
    const float highest = bins[size_ / 2].real();
    bins[0] = {lowest + highest, lowest - highest};
    inverse_->mirror(1, bins);
    inverse_->transform(bins.data(), reinterpret_cast<Complex*>(samples.data()));
}

int fastFftSize(double size) {
    int powerOfTwo = 16;
    while (1.5 * powerOfTwo < size) {
        powerOfTwo *= 2;
    }
    return powerOfTwo >= size ? powerOfTwo : powerOfTwo / 2 * 3;
}

int windowLengthFor(double seconds, int sampleRateHz) {
    const double wanted = seconds * sampleRateHz;
    const int above = fastFftSize(wanted);
    const int below = above % 3 == 0 ? above / 3 * 2 : above / 4 * 3;
    return above / wanted < wanted / below ? above : below;
}

} // namespace selebi
