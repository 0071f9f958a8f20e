// soxr can vary its rate too, but it does not say where it reads, and it never copies. So this is
// band-limited interpolation with a table of a windowed sinc (Smith and Gossett, 1984).

#include "core/audio/gliding_resampler.h"

#include "core/audio/resampler.h"
#include "core/audio/streams.h"
#include "core/audio/windowed_sinc.h"
#include "core/simd/sinc_weights.h"

#include <cmath>
#include <numbers>

namespace selebi {
namespace {

// By Kaiser's formulae these pass 90% of the band, and stop all above it by 100 dB.
constexpr int sincReachFrames = 64; // to each side, at the lower of the two rates
constexpr double sincCutoff = 0.95;
constexpr double kaiserBeta = 10.06;
/// Straight lines between so many entries in a frame stay 95 dB under the sinc.
constexpr int sincEntriesInFrame = 256;
/// A copy keeps the top of the band, which the filter does not, so the one fades into the other.
constexpr double copyFadeFrames = 64;
constexpr Position glidePieceFrames = 1024;

/// From its centre outward, and ending in two zeros.
std::span<const float> sincTable() {
    static const std::vector<float> table = [] {
        constexpr int count = sincReachFrames * sincEntriesInFrame;
        std::vector<float> values(count + 2);
        for (int index = 0; index < count; ++index) {
            const double angle = std::numbers::pi * sincCutoff * index / sincEntriesInFrame;
            const double share = static_cast<double>(index) / count;
            values[index] =
                static_cast<float>(sincCutoff * (index == 0 ? 1 : std::sin(angle) / angle) *
                                   kaiserWindow(share, kaiserBeta));
        }
        return values;
    }();
    return table;
}

/// How many input frames to each side count at a speed.
Position sincReachAt(double speed) {
    return static_cast<Position>(std::ceil(sincReachFrames * std::max(speed, 1.0)));
}

class GlidingStream final : public PiecewiseStream {
public:
    GlidingStream(std::shared_ptr<const ReadPath> path, const StreamedSound& sound,
                  Position outputStart)
        : path_(std::move(path)), reach_(sincReachAt(path_->highestSpeed()) + 2 * simd::sincBlock),
          output_(outputStart), held_(sound.channelCount, 0) {
        const Position first = inputFrameAt(outputStart) - reach_;
        const Range part{std::max<Position>(first, 0), sound.frameCount};
        heldRange_ = {first, first};
        input_ = withEndsMirrored(sound.start(part.begin), part, part.begin - first, reach_);
    }

private:
    [[nodiscard]] Position inputFrameAt(Position output) const {
        return static_cast<Position>(path_->at(static_cast<double>(output)).input);
    }

    void hold(Range wanted) {
        const AudioBuffer fresh =
            pullFrames(*input_, held_.channelCount(), wanted.end - heldRange_.end);
        spare_.resize(held_.channelCount(), wanted.length());
        spare_.copy(held_, {wanted.begin - heldRange_.begin, heldRange_.length()}, 0);
        spare_.copy(fresh, {0, fresh.frameCount()}, heldRange_.end - wanted.begin);
        std::swap(held_, spare_);
        heldRange_ = wanted;
    }

    void makePiece(AudioBuffer& piece) override {
        hold({inputFrameAt(output_) - reach_, inputFrameAt(output_ + glidePieceFrames) + reach_});
        piece.resize(held_.channelCount(), glidePieceFrames);
        for (Position frame = 0; frame < glidePieceFrames; ++frame) {
            const ReadPath::Place place = path_->at(static_cast<double>(output_++));
            const auto whole = static_cast<Position>(place.input);
            const auto copied =
                static_cast<float>(std::min(place.framesIntoCopy / copyFadeFrames, 1.0));
            const Position reach =
                ceilDivide(sincReachAt(place.speed), simd::sincBlock) * simd::sincBlock;
            if (copied < 1) {
                weights_.resize(2 * reach);
                const double scale = 1 / std::max(place.speed, 1.0);
                simd::sincWeights(sincTable(), static_cast<float>(scale * sincEntriesInFrame),
                                  static_cast<float>(place.input - static_cast<double>(whole)),
                                  static_cast<float>(scale), weights_);
            }
            for (int channel = 0; channel < piece.channelCount(); ++channel) {
                const std::span<const float> samples = held_.channel(channel);
                const Position centre = whole - heldRange_.begin;
                piece.channel(channel)[frame] =
                    copied < 1 ? std::lerp(simd::weightedSum(samples.subspan(centre + 1 - reach),
                                                             weights_),
                                           samples[centre], copied)
                               : samples[centre];
            }
        }
    }

    std::shared_ptr<const ReadPath> path_;
    Position reach_;
    Position output_;
    std::unique_ptr<AudioStream> input_;
    AudioBuffer held_;
    AudioBuffer spare_;
    Range heldRange_;
    std::vector<float> weights_;
};

} // namespace

std::unique_ptr<AudioStream> resampleAlong(std::shared_ptr<const ReadPath> path,
                                           const StreamedSound& sound, Position outputStart) {
    return std::make_unique<GlidingStream>(std::move(path), sound, outputStart);
}

} // namespace selebi
