#pragma once

#include "core/analysis/lone_voice.h"
#include "core/transform/frame.h"

#include <functional>
#include <limits>
#include <vector>

namespace selebi {

/// The frames that a method uses, as plain data: the vocoder carries it out, and views draw it.
struct MethodPlan {
    struct Band {
        double lowHz = 0;
        double highHz = std::numeric_limits<double>::infinity();
        std::vector<Frame> frames;
    };
    std::vector<Band> bands;       ///< from low to high, with the same centres; most have one
    std::vector<Range> pins;       ///< spans of the source that pass unstretched, in order
    std::vector<LoneVoice> voices; ///< at each frame, if the method looks for them
};

[[nodiscard]] inline MethodPlan singleBandPlan(std::vector<Frame> frames) {
    return {.bands = {{.frames = std::move(frames)}}};
}

/// Gives the frames centred in a range of the source, which may lie past its end. Ranges that
/// adjoin give plans that adjoin. Called from several threads at once.
using Planner = std::function<MethodPlan(Range)>;

} // namespace selebi
