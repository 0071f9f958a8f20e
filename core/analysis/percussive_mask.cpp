#include "core/analysis/percussive_mask.h"

#include "core/simd/kernels.h"
#include "core/transform/nsdgt.h"

namespace selebi {
namespace {

constexpr double referenceSeconds = 0.5;
/// A click's magnitude grows with the sample rate; at this one it equals the click's height.
constexpr float referenceRateHz = 44100;
constexpr Position framesPerRead = 128;

/// The loudest sample, over all channels together, of each hop of the source in `hops`.
void appendHopPeaks(const AudioSource& source, int hop, Range hops, std::vector<float>& peaks) {
    AudioBuffer audio;
    source.read({hops.begin * hop, hops.end * hop}, audio);
    std::vector<float> power(audio.frameCount());
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        simd::addProducts(audio.channel(channel), audio.channel(channel), power);
    }
    for (auto first = power.begin(); first != power.end(); first += hop) {
        peaks.push_back(std::sqrt(*std::max_element(first, first + hop)));
    }
}

/// The mixed partial derivative from one FFT a frame: how the phase difference between
/// neighbouring bins changes from frame to frame. For a click it grows by hop / size of a turn.
class MpdAnalyser {
public:
    explicit MpdAnalyser(int windowLength)
        : transform_(windowLength), magnitude_(transform_.binCount()), mpd_(magnitude_.size()),
          slopes_(magnitude_.size() - 1), previousSlopes_(slopes_.size()) {}

    PercussiveColumn next(const AudioBuffer& audio, Position audioStart, Position centre) {
        const int size = transform_.fftSize();
        transform_.analyse(audio, audioStart, {centre, centre, size}, spectra_);
        simd::magnitude(spectra_, magnitude_);
        std::swap(slopes_, previousSlopes_);
        simd::phaseDifference(spectra_, 1, spectra_, slopes_);
        const float scale = static_cast<float>(size) / static_cast<float>(detectionHop(size));
        for (std::size_t bin = 0; bin < slopes_.size(); ++bin) {
            mpd_[bin] = scale * turnsOf(slopes_[bin] - previousSlopes_[bin]);
        }
        mpd_.back() = mpd_[mpd_.size() - 2];
        return {centre, magnitude_, mpd_};
    }

private:
    Nsdgt transform_;
    Spectra spectra_;
    std::vector<float> magnitude_;
    std::vector<float> mpd_;
    std::vector<Angle> slopes_;
    std::vector<Angle> previousSlopes_;
};

} // namespace

int detectionHop(int windowLength) {
    return std::max(windowLength / 16, 1);
}

void visitPercussiveColumns(const AudioSource& source, int windowLength, Range range,
                            const std::function<void(const PercussiveColumn&)>& visit) {
    const int hop = detectionHop(windowLength);
    const Range wanted{ceilDivide(range.begin, hop), ceilDivide(range.end, hop)};
    if (wanted.empty()) {
        return;
    }
    const Position hopsBefore = source.framesIn(referenceSeconds) / hop;
    const Position hopsAfter = windowLength / 2 / hop;
    const float rateScale = static_cast<float>(source.sampleRateHz()) / referenceRateHz;

    MpdAnalyser analyser(windowLength);
    AudioBuffer audio;
    std::vector<float> peaks;
    Position first = wanted.begin - 1; // a difference needs the frame before
    appendHopPeaks(source, hop, {first - hopsBefore, first + hopsAfter}, peaks);
    for (; first < wanted.end; first += framesPerRead) {
        const Position count = std::min(framesPerRead, wanted.end - first);
        appendHopPeaks(source, hop, {first + hopsAfter, first + hopsAfter + count}, peaks);
        const Range audioRange =
            Range{first * hop, (first + count) * hop}.widened(windowLength / 2);
        source.read(audioRange, audio);
        for (Position index = 0; index < count; ++index) {
            PercussiveColumn column = analyser.next(audio, audioRange.begin, (first + index) * hop);
            const auto nearby = std::span(peaks).subspan(index, hopsBefore + hopsAfter);
            column.referenceMagnitude = rateScale * *std::max_element(nearby.begin(), nearby.end());
            if (first + index >= wanted.begin) {
                visit(column);
            }
        }
        peaks.erase(peaks.begin(), peaks.begin() + count);
    }
}

} // namespace selebi
