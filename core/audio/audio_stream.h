#pragma once

#include "core/audio/audio_buffer.h"

namespace selebi {

/// Audio that is computed as it is pulled, front to back, by one thread at a time.
class AudioStream {
public:
    virtual ~AudioStream() = default;

    /// Overwrites `block`, which the caller has sized, with the next frames. The samples do not
    /// depend on how the stream is cut into blocks.
    virtual void pull(AudioBuffer& block) = 0;
};

} // namespace selebi
