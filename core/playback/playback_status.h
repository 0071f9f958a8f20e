#pragma once

#include "core/playback/audio_output.h"
#include "core/playback/track.h"

namespace selebi {

struct PlaybackStatus {
    bool playing = false;
    Position playhead = 0; ///< in the original; what the device is sounding now
    TrackId selected = originalTrack;
    Range loop;
    bool previewing = false; ///< what is heard is computed live, ahead of its render
    double gainDb = 0;       ///< that loudness matching applies to the selected track
    /// For each of the device's channels, the largest sample sent since the last status.
    std::vector<float> peaks;
    int underruns = 0; ///< gaps in the sound since the device was opened
    /// Why playing stopped by itself, until the next play().
    std::optional<Message> problem;
    /// Every wish so far has reached the callback, with sound to spare.
    bool settled = false;
    /// How far all tracks are turned down together, so that none clips. 0 or more.
    double headroomDb = 0;
    /// Counts down to 1, the beat that is sounding included. 0 if there is no count-in.
    int countInBeatsLeft = 0;
    int laps = 0; ///< times that a loop has been heard to start again since playing began
};

enum class DeviceState { Closed, Opening, Open, Failed };

struct DeviceStatus {
    DeviceState state = DeviceState::Closed;
    DeviceChoice choice;
    Message problem;     ///< why there is no sound, when Failed
    OutputFormat format; ///< when Open
    double latencySeconds = 0;
    int underruns = 0;
    std::vector<std::string> names; ///< of all devices, as of the last attempt to open one
};

} // namespace selebi
