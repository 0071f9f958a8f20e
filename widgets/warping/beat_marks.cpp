#include "widgets/warping/beat_marks.h"

#include "core/beats/beat_editing.h"
#include "widgets/plots/filling.h"
#include "widgets/style/theme.h"

namespace selebi {
namespace {

constexpr double fewestPixelsInBeat = 9;
/// Room for a bar's number of four digits.
constexpr double fewestPixelsBetweenBarLines = 36;

} // namespace

BeatMarks::BeatMarks(std::vector<Beat> beats, int sampleRateHz)
    : beats_(std::move(beats)), readings_(readingsOf(beats_, sampleRateHz)),
      beatFrames_(beats_.size() < 2 ? HUGE_VAL : meanBeatFrames(beats_)),
      beatsPerBar_(usualBeatsPerBar(beats_)) {}

double BeatMarks::pixelsInBeat(const Lane& lane, const TimeMap& map) const {
    const double factor = static_cast<double>(map.outputLength()) /
                          std::max(static_cast<double>(map.sourceLength()), 1.0);
    return beatFrames_ * factor / (lane.positionAt(1) - lane.positionAt(0));
}

bool BeatMarks::showsEveryBeat(const Lane& lane, const TimeMap& map) const {
    return pixelsInBeat(lane, map) >= fewestPixelsInBeat;
}

void BeatMarks::forEachShown(const Lane& lane, const TimeMap& map,
                             const std::function<void(std::size_t, double)>& visit) const {
    const auto sourceAt = [&](double x) { return std::llround(map.toSource(lane.positionAt(x))); };
    const bool showsAll = showsEveryBeat(lane, map);
    const double barPixels = beatsPerBar_ * pixelsInBeat(lane, map);
    std::size_t barStep = 1;
    while (static_cast<double>(barStep) * barPixels < fewestPixelsBetweenBarLines &&
           barStep < beats_.size()) {
        barStep *= 2;
    }
    // From a little to the left, since a number reaches in from there.
    const Range shown{sourceAt(Lane::leftMargin - fewestPixelsBetweenBarLines),
                      sourceAt(lane.plotArea().right() + 1)};
    for (const Beat& beat : beatsIn(beats_, shown)) {
        const auto index = static_cast<std::size_t>(&beat - beats_.data());
        if (showsAll || (beat.numberInBar == 1 && (readings_[index].bar - 1) % barStep == 0)) {
            visit(index, std::floor(lane.xOf(map.toOutput(static_cast<double>(beat.position)))));
        }
    }
}

void BeatMarks::paintLines(QPainter& painter, const Lane& lane, const TimeMap& map, double top,
                           const QColor& colour) const {
    const double barAlpha = showsEveryBeat(lane, map) ? 0.95 : 0.55;
    forEachShown(lane, map, [&](std::size_t index, double x) {
        fillInStrips(painter, QRectF(x, top, 1, lane.height() - top),
                     withAlpha(colour, beats_[index].numberInBar == 1 ? barAlpha : 0.45));
    });
}

} // namespace selebi
