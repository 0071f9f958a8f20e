#pragma once

#include "core/playback/player.h"
#include "core/project/project.h"

namespace selebi {

/// What is open in the main window.
struct Session {
    SharedSource source; ///< null if nothing is
    Project project;
    std::vector<Track> tracks;
};

using OutputFactory = std::function<std::unique_ptr<AudioOutput>()>;

} // namespace selebi
