#pragma once

#include "core/playback/levels.h"

#include <vector>

namespace selebi {

/// What there is to be heard.
struct Levels {
    std::shared_ptr<const PeakSurvey> recording; ///< null if there is none
    std::shared_ptr<const TrackLevel> original;
    std::vector<std::shared_ptr<const TrackLevel>> candidates;
};

/// Decides how far all tracks are turned down together, so that none clips.
///
/// It allows from the start for what a stretch usually adds to a recording's peak, so that renders
/// and changes of setting seldom move it. It does not depend on which track is heard.
class Headroom {
public:
    struct Settings {
        double volume = 1;
        bool matching = true;
        bool resampling = false;
        bool clicking = false;
        bool playing = false;
    };

    void setLevels(Levels levels);
    /// In dB, and 0 or more. While playing it only grows, unless most of it is no longer needed.
    [[nodiscard]] double update(const Settings& settings);

private:
    [[nodiscard]] double neededDb(const Settings& settings) const;

    Levels levels_;
    double heldDb_ = 0;
};

} // namespace selebi
