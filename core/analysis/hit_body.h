#pragma once

#include "core/audio/audio_source.h"
#include "core/transform/nsdgt.h"

#include <array>

namespace selebi {

/// Tells the hits that can keep their own speed for longer than their attack. Holds scratch, so
/// one for each thread.
class HitBodies {
public:
    /// The source must outlive it.
    explicit HitBodies(const AudioSource& source);

    /// From 0 to 1: how far what dies away after an attack outweighs whatever moves across it. It
    /// is high for a drum alone or over held notes, and low under a voice or where a note begins.
    [[nodiscard]] double shareAt(Position attack);

    /// How far past an attack the source is read.
    [[nodiscard]] static Position lookAhead(const AudioSource& source);

private:
    const AudioSource& source_;
    Nsdgt transform_;
    AudioBuffer audio_;
    Spectra spectra_;
    std::array<std::vector<float>, 4> magnitudes_;
};

} // namespace selebi
