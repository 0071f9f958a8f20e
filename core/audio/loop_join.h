#pragma once

#include "core/audio/audio_buffer.h"

namespace selebi {

/// A loop's end, and how much of the sound around it may change.
struct LoopJoin {
    int sampleRateHz = 0;
    Position start = 0; ///< of the loop, in the sound around its start
    Position end = 0;   ///< in the sound around its end
    Range bendable;     ///< around `end`; it may run past the end of the sound
    Position fadeLength = 0;
    /// The most frames by which the sound may be run ahead, or held back, on its way to the end.
    Position mostAhead = 0;
    Position mostBehind = 0;
    bool bendsWholeLoop = false; ///< if so, evenly, so that its pitch does not waver
    /// Above 0 for a sound as guideAndStem() makes it: those channels decide, and the rest follow.
    int guideChannels = 0;
};

/// How much sound joinLoop() can use on each side of a loop's start and of the bendable part.
constexpr double loopContextSeconds = 0.1;

/// Makes the sound before a loop's end lead into its start, and carry on from there into what
/// follows the end. A tone is first slid in time until it is in step with the start, so the
/// crossfade leaves no dip. Nothing gets louder than the sound was. Returns the frames slid ahead.
double joinLoop(AudioBuffer& aroundEnd, const AudioBuffer& aroundStart, const LoopJoin& join);

} // namespace selebi
