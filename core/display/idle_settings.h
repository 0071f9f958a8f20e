#pragma once

#include "core/render/rendition.h"

namespace selebi {

/// What a candidate's timing leaves its method to do, for saying so beside its controls.
struct Idleness {
    enum class Kind {
        None,
        Untouched, ///< the factor is 1 throughout, so the method copies
        Plain,     ///< it is nowhere above 1, so the method is a plain phase vocoder
        PartlyPlain
    };

    Kind kind = Kind::None;
    /// Whether the method treats hits only where it stretches, as SELEBI (Eq. 10) and DIALGA do.
    bool needsStretching = false;
    /// Of the part that is heard, as the method meets it: a pitch shift multiplies it.
    double largestFactor = 1;
    double shortenedShare = 0;              ///< of that part, where the factor is under 1
    std::vector<std::string_view> idleKeys; ///< the parameters that cannot change the sound
};

/// Kind::None for a rendition that has no method.
[[nodiscard]] Idleness idlenessOf(const Rendition& rendition);

} // namespace selebi
