#pragma once

#include "core/audio/audio_source.h"

namespace selebi {

/// No more than this of each end decides how a recording is continued.
constexpr double continuationStudySeconds = 0.06;

/// A recording that carries on past both ends, by repeating the 23 to 46 ms there that join best.
/// Windows that overhang an end then see steady sound, not a cut, so nothing fades in or out.
/// The continuation is never louder than what it repeats. A StemSource is continued as its piece
/// is, so that stems add up there too.
class ContinuedSource final : public DerivedSource {
public:
    explicit ContinuedSource(SharedSource recording);
    /// For a sound as guideAndStem() makes it, whose first so many channels decide; 0 for all.
    ContinuedSource(SharedSource recording, int guideChannels);

    void read(Range range, AudioBuffer& block) const override;

private:
    void findPeriods(const AudioSource& source, int guideChannels);

    AudioBuffer firstPeriod_; ///< empty where silence continues the sound best
    AudioBuffer lastPeriod_;
};

} // namespace selebi
