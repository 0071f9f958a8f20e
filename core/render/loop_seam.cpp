#include "core/render/loop_seam.h"

#include "core/audio/loop_join.h"
#include "core/audio/streams.h"

#include <cmath>

namespace selebi {
namespace {

constexpr double seamBendSeconds = 0.015;
/// Half a cycle of 170 Hz. Within the bend, that changes the speed by 30% at most.
constexpr double furthestSeamSlideShare = 0.2;

void joinToStart(const LoopedSound& sound, AudioBuffer& tail) {
    const Position end = tail.frameCount();
    const Position bend =
        std::min(end, static_cast<Position>(seamBendSeconds * sound.sampleRateHz));
    const Position furthest = std::llround(furthestSeamSlideShare * static_cast<double>(bend));
    joinLoop(tail, pullFrames(*sound.start(0), sound.channelCount, end),
             {.sampleRateHz = sound.sampleRateHz,
              .end = end,
              .bendable = {end - bend, end},
              .fadeLength = bend,
              .mostAhead = furthest,
              .mostBehind = furthest,
              .guideChannels = sound.guideChannels});
}

} // namespace

std::unique_ptr<AudioStream> withMendedSeam(LoopedSound sound, Position start) {
    const Position studyLength = std::min<Position>(
        sound.frameCount / 2, std::llround(loopContextSeconds * sound.sampleRateHz));
    if (studyLength == 0 || start >= sound.frameCount) {
        return sound.start(start);
    }
    const Position first = std::min(start, sound.frameCount - studyLength);
    const Range tail{sound.frameCount - studyLength - first, sound.frameCount - first};
    auto body = sound.start(first);
    const int channelCount = sound.channelCount;
    auto mended =
        withPartChanged(std::move(body), tail, std::bind_front(joinToStart, std::move(sound)));
    static_cast<void>(pullFrames(*mended, channelCount, start - first));
    return mended;
}

} // namespace selebi
