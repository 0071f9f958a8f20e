#pragma once

#include "core/audio/audio_source.h"

namespace selebi {

/// No more than this of each end decides how a recording is continued.
constexpr double continuationStudySeconds = 0.06;

/// A recording that carries on past both ends, by repeating the 23 to 46 ms there that join best.
/// Windows that overhang an end then see steady sound, not a cut, so nothing fades in or out.
/// The continuation is never louder than what it repeats.
class ContinuedSource final : public DerivedSource {
public:
    explicit ContinuedSource(SharedSource recording);

    void read(Range range, AudioBuffer& block) const override;

private:
    AudioBuffer firstPeriod_; ///< empty where silence continues the sound best
    AudioBuffer lastPeriod_;
};

} // namespace selebi
