#pragma once

#include "core/files/audio_format.h"

#include <functional>

namespace selebi {

/// What an export does to a recording, as far as its metadata is concerned.
struct SoundEdit {
    /// From a place in the source to one in the export, which may be before 0 or after its end.
    std::function<Position(Position)> moved;
    Position frameCount = 0;  ///< of the export
    Position sourceStart = 0; ///< where that starts in the source
    double sourceShare = 1;   ///< how much of the source it covers
    double tempoRatio = 1;
    double semitones = 0;
    bool changesTime = false;
    bool changesSound = false;

    /// Nothing if it is outside the export.
    [[nodiscard]] std::optional<Position> place(Position source) const {
        const Position at = moved(source);
        return at >= 0 && at <= frameCount ? std::optional(at) : std::nullopt;
    }
};

/// Makes tempo, key and the times in lyrics follow, and leaves out the tags that become false.
void editTextTags(AudioMetadata& metadata, const SoundEdit& edit);

/// Likewise for foreign parts. One that is not known to stay true is left out.
void editForeignParts(AudioMetadata& metadata, const SoundEdit& edit);

} // namespace selebi
