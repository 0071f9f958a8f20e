// soxr can vary its rate too, but it does not say where it reads, and it never copies. So this is
// band-limited interpolation with a table of a windowed sinc (Smith and Gossett, 1984).

#include "core/audio/path_reader.h"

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

} // namespace

PathReader::PathReader(double highestSpeed)
    : table_(sincTable()), reach_(sincReachAt(highestSpeed) + 2 * simd::sincBlock),
      weights_(2 * reach_) {}

void PathReader::read(const ReadPath& path, Position outputStart, const AudioBuffer& input,
                      Position inputStart, AudioBuffer& piece) {
    for (Position frame = 0; frame < piece.frameCount(); ++frame) {
        const ReadPath::Place place = path.at(static_cast<double>(outputStart + frame));
        const auto whole = static_cast<Position>(place.input);
        const auto copied =
            static_cast<float>(std::min(place.framesIntoCopy / copyFadeFrames, 1.0));
        const Position reach =
            ceilDivide(sincReachAt(place.speed), simd::sincBlock) * simd::sincBlock;
        if (copied < 1) {
            weights_.resize(2 * reach);
            const double scale = 1 / std::max(place.speed, 1.0);
            simd::sincWeights(table_, static_cast<float>(scale * sincEntriesInFrame),
                              static_cast<float>(place.input - static_cast<double>(whole)),
                              static_cast<float>(scale), weights_);
        }
        for (int channel = 0; channel < piece.channelCount(); ++channel) {
            const std::span<const float> samples = input.channel(channel);
            const Position centre = whole - inputStart;
            piece.channel(channel)[frame] =
                copied < 1
                    ? std::lerp(simd::weightedSum(samples.subspan(centre + 1 - reach), weights_),
                                samples[centre], copied)
                    : samples[centre];
        }
    }
}

} // namespace selebi
