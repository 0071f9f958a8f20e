#pragma once

#include "core/render/piece.h"

namespace selebi {

/// The tempo that a recording has, and how that is known.
struct SourceTempo {
    enum class Origin { Tags, Acid, Name, Sound };

    double bpm = 0;
    Origin origin = Origin::Sound;

    /// "97 BPM, from the name"
    [[nodiscard]] Message description() const;
};

/// From the tags or ACID data of any stem, else the name of any, else the sound of their sum.
/// A number that a name does not call a tempo counts only if the length or the sound bears it out.
/// Throws Error if there is no tempo, or Cancelled.
[[nodiscard]] SourceTempo findSourceTempo(const Piece& piece, const Progress& progress = {});

/// With that tempo in the tags of every stem, so that an export states the tempo of its result.
[[nodiscard]] Piece withTempoStated(const Piece& piece, double bpm);

} // namespace selebi
