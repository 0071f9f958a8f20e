#pragma once

#include "core/audio/audio_stream.h"
#include "core/audio/read_path.h"

#include <functional>
#include <memory>

namespace selebi {

/// A recording that is made as it is read.
struct StreamedSound {
    std::function<std::unique_ptr<AudioStream>(Position first)> start;
    Position frameCount = 0;
    int channelCount = 0;
};

/// The sound read along a path, from `outputStart` onward: band-limited, linear and without delay.
/// Where the path reads frame by frame, so does this, and the samples are the input's.
[[nodiscard]] std::unique_ptr<AudioStream> resampleAlong(std::shared_ptr<const ReadPath> path,
                                                         const StreamedSound& sound,
                                                         Position outputStart);

} // namespace selebi
