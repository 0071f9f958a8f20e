#include "core/transform/fft.h"

#include <fftw3.h>

#include <map>
#include <mutex>

namespace selebi {
namespace {

struct FftPlans {
    fftwf_plan forward;
    fftwf_plan inverse;
};

fftwf_complex* asFftw(Spectrum& bins) {
    return reinterpret_cast<fftwf_complex*>(bins.data());
}

FftPlans plansOfSize(int size) {
    // FFTW's planner is not thread-safe; running a plan is. Plans last as long as the process,
    // since a worker may still be running one while it exits.
    static std::mutex mutex;
    static auto& plans = *new std::map<int, FftPlans>;
    const std::lock_guard lock(mutex);
    if (!plans.contains(size)) {
        AlignedVector<float> samples(size);
        Spectrum bins(size / 2 + 1);
        // A measured plan may differ from run to run, and the samples with it.
        plans[size] = {fftwf_plan_dft_r2c_1d(size, samples.data(), asFftw(bins), FFTW_ESTIMATE),
                       fftwf_plan_dft_c2r_1d(size, asFftw(bins), samples.data(), FFTW_ESTIMATE)};
    }
    return plans[size];
}

} // namespace

Fft::Fft(int size) : size_(size) {
    const FftPlans plans = plansOfSize(size);
    forward_ = plans.forward;
    inverse_ = plans.inverse;
}

void Fft::forward(const AlignedVector<float>& samples, Spectrum& bins) const {
    bins.resize(binCount());
    // FFTW's signature lacks the const, but this kind of transform leaves its input alone.
    fftwf_execute_dft_r2c(forward_, const_cast<float*>(samples.data()), asFftw(bins));
}

void Fft::inverse(Spectrum& bins, AlignedVector<float>& samples) const {
    samples.resize(size_);
    fftwf_execute_dft_c2r(inverse_, asFftw(bins), samples.data());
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
