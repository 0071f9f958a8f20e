#include "core/transform/fft.h"

#include "core/base/range.h"
#include "core/simd/butterflies.h"

#include <fftw3.h>

#include <array>
#include <cstring>
#include <map>
#include <mutex>
#include <numbers>

namespace selebi {
namespace {

/// From here on, the plans that FFTW makes without measuring outgrow the first cache.
constexpr int shortestQuartered = 4096;
/// simd::dealQuarters() fills a multiple of this many places in each quarter.
constexpr int placesPerDeal = 64;

fftwf_complex* asFftw(const Complex* values) {
    // FFTW's signatures lack the const, but a complex transform leaves its input alone.
    return reinterpret_cast<fftwf_complex*>(const_cast<Complex*>(values));
}

} // namespace

/// A complex FFT of half the size, over pairs of samples. With our own pass between that and the
/// real signal's bins, it is about twice as fast as FFTW's real transform. A long one is done as
/// four quarters, which that pass also joins.
class Fft::Plan {
public:
    /// `sign` is that of the exponent.
    Plan(int size, int sign) : count_(size / 2), sign_(sign) {
        const int parts = isQuartered() ? 4 : 1;
        const int length = count_ / parts;
        roots_ = rootsOf(1, length / 2);
        edgeRoots_ = rootsOf(0, 1);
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

    void forward(std::span<const Complex> pairs, int reach, std::span<Complex> bins,
                 Spectrum& scratch) const {
        if (!isQuartered()) {
            run(pairs.data(), bins.data());
            simd::joinMirrored(roots_, mirrorGain(), bins.subspan(1, count_ - 1));
            bins[count_] = bins[0].real() - bins[0].imag();
            bins[0] = bins[0].real() + bins[0].imag();
            return;
        }
        const std::size_t quarter = count_ / 4;
        const std::size_t used = placesWithin(reach);
        Complex* dealt = roomIn(scratch);
        simd::dealQuarters(pairs.first(4 * used), dealt, quarter);
        simd::dealQuarters(pairs.last(4 * used), dealt + quarter - used, quarter);
        for (std::size_t part = 0; part < 4; ++part) {
            std::memset(static_cast<void*>(dealt + part * quarter + used), 0,
                        (quarter - 2 * used) * sizeof(Complex));
        }
        run(dealt, bins.data());
        // A quarter's first value is its own mirror image, which lies just past its end.
        std::array<Complex, 8> edges;
        for (std::size_t part = 0; part < 4; ++part) {
            edges[2 * part] = edges[2 * part + 1] = bins[part * quarter];
        }
        simd::joinQuarters(edgeRoots_, edges.data(), &edges[1], 2);
        simd::joinQuarters(roots_, &bins[1], &bins[quarter - 1], quarter);
        for (std::size_t part = 0; part < 4; ++part) {
            bins[part * quarter] = edges[2 * part];
        }
        bins[0] = edges.front().real();
        bins[count_] = edges.back().real();
    }

    void inverse(std::span<Complex> bins, int reach, std::span<Complex> pairs,
                 Spectrum& scratch) const {
        const float lowest = bins[0].real();
        const float highest = bins[count_].real();
        if (!isQuartered()) {
            bins[0] = {lowest + highest, lowest - highest};
            simd::joinMirrored(roots_, mirrorGain(), bins.subspan(1, count_ - 1));
            run(bins.data(), pairs.data());
            return;
        }
        const std::size_t quarter = count_ / 4;
        std::array<Complex, 8> edges;
        for (std::size_t at = 0; at < edges.size(); ++at) {
            edges[at] = bins[(at + 1) / 2 * quarter];
        }
        edges.front() = lowest;
        edges.back() = highest;
        simd::splitQuarters(edgeRoots_, edges.data(), &edges[1], 2);
        simd::splitQuarters(roots_, &bins[1], &bins[quarter - 1], quarter);
        for (std::size_t part = 0; part < 4; ++part) {
            bins[part * quarter] = edges[2 * part];
        }
        Complex* dealt = roomIn(scratch);
        run(bins.data(), dealt);
        const std::size_t used = placesWithin(reach);
        simd::gatherQuarters(dealt, quarter, pairs.first(4 * used));
        simd::gatherQuarters(dealt + quarter - used, quarter, pairs.last(4 * used));
    }

private:
    [[nodiscard]] bool isQuartered() const {
        return count_ >= shortestQuartered && count_ % (8 * placesPerDeal) == 0;
    }
    [[nodiscard]] float mirrorGain() const { return sign_ == FFTW_FORWARD ? 0.5F : 1; }

    /// How many places at each end of a quarter hold the samples within `reach` of the ends.
    [[nodiscard]] int placesWithin(int reach) const {
        return std::min(static_cast<int>(ceilDivide(reach, 8 * placesPerDeal)) * placesPerDeal,
                        count_ / 8);
    }

    /// For `length` places from `first` on, as the pass that follows FFTW's wants them.
    [[nodiscard]] Spectrum rootsOf(int first, int length) const {
        const auto root = [&](int power) {
            return Complex(std::polar(1.0, sign_ * std::numbers::pi * power / count_));
        };
        const int parts = isQuartered() ? 4 : 1;
        Spectrum roots;
        for (int part = 1; part < parts; ++part) {
            for (int place = first; place < first + length; ++place) {
                roots.push_back(root(2 * part * place));
            }
        }
        const Complex mirrorTurn(0, static_cast<float>(sign_) * mirrorGain());
        for (int part = 0; part < parts; ++part) {
            for (int place = first; place < first + length; ++place) {
                roots.push_back(root(part * count_ / parts + place) * mirrorTurn);
            }
        }
        return roots;
    }

    [[nodiscard]] Complex* roomIn(Spectrum& scratch) const {
        scratch.resize(std::max<std::size_t>(scratch.size(), count_));
        return scratch.data();
    }

    void run(const Complex* input, Complex* output) const {
        fftwf_execute_dft(plan_, asFftw(input), asFftw(output));
    }

    int count_;
    int sign_;
    fftwf_plan plan_;
    Spectrum roots_;
    Spectrum edgeRoots_; ///< of place 0
};

Fft::Fft(int size)
    : size_(size), forward_(&Plan::of(size, FFTW_FORWARD)),
      inverse_(&Plan::of(size, FFTW_BACKWARD)) {}

void Fft::forward(const AlignedVector<float>& samples, Spectrum& bins, int reach) const {
    Spectrum scratch;
    forward(samples, bins, reach, scratch);
}

void Fft::inverse(Spectrum& bins, AlignedVector<float>& samples, int reach) const {
    Spectrum scratch;
    inverse(bins, samples, reach, scratch);
}

void Fft::forward(const AlignedVector<float>& samples, Spectrum& bins, int reach,
                  Spectrum& scratch) const {
    bins.resize(binCount());
    forward_->forward(std::span(reinterpret_cast<const Complex*>(samples.data()), size_ / 2), reach,
                      bins, scratch);
}

void Fft::inverse(Spectrum& bins, AlignedVector<float>& samples, int reach,
                  Spectrum& scratch) const {
    samples.resize(size_);
    inverse_->inverse(bins, reach, std::span(reinterpret_cast<Complex*>(samples.data()), size_ / 2),
                      scratch);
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
