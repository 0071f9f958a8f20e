#pragma once

#include "core/base/range.h"

namespace selebi {

/// One window of a transform: where it is read, where it is written, and how long it is.
/// A plan is a list of frames that rises in both positions.
struct Frame {
    Position source = 0;  ///< centre in the source
    Position output = 0;  ///< centre in the output
    int windowLength = 0; ///< of a Hann window; even

    [[nodiscard]] Range sourceRange() const { return Range{source, source}.widened(half()); }
    [[nodiscard]] Range outputRange() const { return Range{output, output}.widened(half()); }
    [[nodiscard]] int half() const { return windowLength / 2; }

    bool operator==(const Frame&) const = default;
};

} // namespace selebi
