#pragma once

#include "core/base/range.h"

namespace selebi {

/// One window of a transform: where it is read, where it is written, and how long it is.
/// A plan is a list of frames that rises in both positions.
struct Frame {
    Position source = 0;  ///< centre in the source
    Position output = 0;  ///< centre in the output
    int windowLength = 0; ///< of a Hann window; even
    /// Samples moved from the window's rising half to its falling half. Its top stays at the
    /// centre.
    int skew = 0;

    [[nodiscard]] int half() const { return windowLength / 2; }
    [[nodiscard]] int riseLength() const { return half() - skew; }
    [[nodiscard]] int fallLength() const { return half() + skew; }
    [[nodiscard]] Range sourceRange() const {
        return {source - riseLength(), source + fallLength()};
    }
    [[nodiscard]] Range outputRange() const {
        return {output - riseLength(), output + fallLength()};
    }

    /// The same frame with these halves, whose sum is even.
    [[nodiscard]] Frame withHalves(int rise, int fall) const {
        return {source, output, rise + fall, (fall - rise) / 2};
    }

    bool operator==(const Frame&) const = default;
};

} // namespace selebi
