#include "core/analysis/rise_curve.h"

#include "core/simd/kernels.h"
#include "core/transform/nsdgt.h"

#include <numeric>

namespace selebi {
namespace {

constexpr double highestRiseHz = 16000;
constexpr double bandWidthShare = 0.15; // of the band's frequency
/// The frames that a frame is compared with: those from 2 to 9 before it, which is enough
/// to hold the last pulse of a bass's low E.
constexpr int newestLag = 2;
constexpr int oldestLag = 9;
constexpr float neighbourShare = 0.5F;
/// Bands 45 dB under the loudest cannot rise: the skirts of a soft note are no hit.
constexpr float riseFloorShare = 3e-5F;
constexpr Position riseFramesPerRead = 256;

class RiseMeter {
public:
    RiseMeter(int windowLength, int sampleRateHz)
        : transform_(windowLength), power_(transform_.binCount()) {
        const double lastBin = windowLength * std::min(0.5, highestRiseHz / sampleRateHz);
        for (int bin = 0; bin <= lastBin;
             bin += std::max(1, static_cast<int>(bin * bandWidthShare))) {
            edges_.push_back(bin);
        }
        power_.resize(edges_.back());
        recent_.resize(edges_.size() - 1);
        history_.assign(oldestLag + 1, recent_);
    }

    float next(const AudioBuffer& audio, Position audioStart, Position centre) {
        transform_.analyse(audio, audioStart, {centre, centre, transform_.fftSize()}, spectra_);
        simd::power(spectra_, power_);
        std::rotate(history_.begin(), history_.end() - 1, history_.end());
        std::vector<float>& bands = history_[0];
        for (std::size_t band = 0; band < bands.size(); ++band) {
            bands[band] = std::accumulate(power_.begin() + edges_[band],
                                          power_.begin() + edges_[band + 1], 0.0F);
        }
        recent_ = history_[oldestLag];
        for (int lag = newestLag; lag < oldestLag; ++lag) {
            for (std::size_t band = 0; band < bands.size(); ++band) {
                recent_[band] = std::max(recent_[band], history_[lag][band]);
            }
        }
        return meanRiseDb(bands);
    }

private:
    [[nodiscard]] float meanRiseDb(std::span<const float> bands) const {
        const float floor =
            riseFloorShare * std::max(std::ranges::max(bands), std::ranges::max(recent_));
        if (!std::isnormal(floor)) {
            return 0;
        }
        double product = 1;
        const std::size_t last = bands.size() - 1;
        for (std::size_t band = 0; band <= last; ++band) {
            const float beside =
                std::max(recent_[band > 0 ? band - 1 : 0], recent_[std::min(band + 1, last)]);
            const float before = std::max(recent_[band], neighbourShare * beside);
            product *= std::max((bands[band] + floor) / (before + floor), 1.0F);
        }
        return static_cast<float>(10 * std::log10(product) / static_cast<double>(bands.size()));
    }

    Nsdgt transform_;
    Spectra spectra_;
    std::vector<float> power_;
    std::vector<int> edges_;
    std::vector<std::vector<float>> history_; ///< band powers, by lag
    std::vector<float> recent_;
};

} // namespace

std::vector<float> riseCurveDb(const AudioSource& source, int windowLength, Range frames) {
    const int hop = windowLength / riseHopsPerWindow;
    RiseMeter meter(windowLength, source.sampleRateHz());
    std::vector<float> curve;
    AudioBuffer audio;
    for (Position first = frames.begin - oldestLag; first < frames.end;
         first += riseFramesPerRead) {
        const Position end = std::min(first + riseFramesPerRead, frames.end);
        const Range audioRange = Range{first * hop, end * hop}.widened(windowLength / 2);
        source.read(audioRange, audio);
        for (Position frame = first; frame < end; ++frame) {
            curve.push_back(meter.next(audio, audioRange.begin, frame * hop));
        }
    }
    curve.erase(curve.begin(), curve.begin() + oldestLag);
    return curve;
}

} // namespace selebi
