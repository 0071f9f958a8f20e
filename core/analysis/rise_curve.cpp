#include "core/analysis/rise_curve.h"

#include "core/simd/kernels.h"

#include <numeric>

namespace selebi {
namespace {

/// Derived: lossy formats keep little above this.
constexpr double highestRiseHz = 16000;
/// Derived: the frames that a frame is compared with are those from 2 to 9 before it, which share
/// little with it and hold the last pulse of a bass's low E.
constexpr int newestLag = 2;
constexpr int oldestLag = 9;

// The rest are fitted. Each trades quiet hits that are missed, and so echo ahead, against vibrato
// and soft notes that are taken for hits.

/// Of the band's frequency. Wider misses hits.
constexpr double bandWidthShare = 0.15;
/// How much a neighbouring band counts as this one's past. Less takes a glide for a hit.
constexpr float neighbourShare = 0.5F;
/// Sound 45 dB under the loudest band cannot rise: the skirts of a soft note are no hit. Above
/// that band the floor falls by 1.5 dB a band, so that a loud bass does not hide a quiet hi-hat.
/// A higher floor misses hits.
constexpr float riseFloorShare = 3e-5F;
constexpr float floorFallPerBand = 0.7F;
/// A bell or a piano note brings only a few partials, so the rise of the power above 1 kHz counts
/// too. It varies more by chance than the mean over the bands, and is discounted: by less, and
/// chance rises displace real ones; by more, and such notes are missed.
constexpr int firstTrebleBin = 12;
constexpr float trebleFloors = 10;     // flat
constexpr double trebleChanceDb = 1.5; // flat
constexpr double trebleWeight = 0.6;

constexpr Position riseFramesPerRead = 256;

} // namespace

RiseMeter::RiseMeter(const AudioSource& source, int windowLength)
    : source_(source), transform_(windowLength), power_(transform_.binCount()) {
    const double lastBin = windowLength * std::min(0.5, highestRiseHz / source.sampleRateHz());
    for (int bin = 0; bin <= lastBin; bin += std::max(1, static_cast<int>(bin * bandWidthShare))) {
        edges_.push_back(bin);
    }
    power_.resize(edges_.back());
    recent_.resize(edges_.size() - 1);
    floors_.resize(recent_.size());
    history_.assign(oldestLag + 1, recent_);
}

float RiseMeter::next(Position audioStart, Position centre) {
    transform_.analyse(audio_, audioStart, {centre, centre, transform_.fftSize()}, spectra_);
    simd::power(spectra_, power_);
    std::rotate(history_.begin(), history_.end() - 1, history_.end());
    std::vector<float>& bands = history_[0];
    for (std::size_t band = 0; band < bands.size(); ++band) {
        bands[band] =
            std::accumulate(power_.begin() + edges_[band], power_.begin() + edges_[band + 1], 0.0F);
    }
    recent_ = history_[oldestLag];
    for (int lag = newestLag; lag < oldestLag; ++lag) {
        for (std::size_t band = 0; band < bands.size(); ++band) {
            recent_[band] = std::max(recent_[band], history_[lag][band]);
        }
    }
    findFloors(bands);
    return riseDb(bands);
}

void RiseMeter::findFloors(std::span<const float> bands) {
    float floor = 0;
    for (std::size_t band = 0; band < bands.size(); ++band) {
        floor = floors_[band] = std::max(floorFallPerBand * floor,
                                         riseFloorShare * std::max(bands[band], recent_[band]));
    }
    for (std::size_t band = bands.size(); band-- > 0;) {
        floor = floors_[band] = std::max(floor, floors_[band]);
    }
}

float RiseMeter::riseDb(std::span<const float> bands) const {
    if (!std::isnormal(floors_.back())) {
        return 0;
    }
    double product = 1;
    double treble = 0;
    double trebleBefore = 0;
    const std::size_t last = bands.size() - 1;
    for (std::size_t band = 0; band <= last; ++band) {
        const float beside =
            std::max(recent_[band > 0 ? band - 1 : 0], recent_[std::min(band + 1, last)]);
        const float before = std::max(recent_[band], neighbourShare * beside);
        const float now = std::max(bands[band], before);
        product *= (now + floors_[band]) / (before + floors_[band]);
        if (edges_[band] >= firstTrebleBin) {
            treble += now + trebleFloors * floors_[band];
            trebleBefore += before + trebleFloors * floors_[band];
        }
    }
    const double meanDb = 10 * std::log10(product) / static_cast<double>(bands.size());
    const double trebleDb = trebleBefore > 0 ? 10 * std::log10(treble / trebleBefore) : 0;
    return static_cast<float>(std::max(meanDb, trebleWeight * (trebleDb - trebleChanceDb)));
}

void RiseMeter::append(Range frames, std::vector<float>& curveDb) {
    const int windowLength = transform_.fftSize();
    const int hop = windowLength / riseHopsPerWindow;
    for (Position first = frames.begin - (nextFrame_ == frames.begin ? 0 : oldestLag);
         first < frames.end; first += riseFramesPerRead) {
        const Position end = std::min(first + riseFramesPerRead, frames.end);
        const Range audioRange = Range{first * hop, end * hop}.widened(windowLength / 2);
        source_.read(audioRange, audio_);
        for (Position frame = first; frame < end; ++frame) {
            const float rise = next(audioRange.begin, frame * hop);
            if (frame >= frames.begin) {
                curveDb.push_back(rise);
            }
        }
    }
    nextFrame_ = frames.end;
}

std::vector<float> riseCurveDb(const AudioSource& source, int windowLength, Range frames) {
    std::vector<float> curve;
    RiseMeter(source, windowLength).append(frames, curve);
    return curve;
}

} // namespace selebi
