#pragma once

#include "core/audio/audio_buffer.h"
#include "core/audio/read_path.h"

namespace selebi {

/// Reads sound between its samples, along a path. It allocates only when it is made.
class PathReader {
public:
    explicit PathReader(double highestSpeed);

    /// How many input frames it looks at on each side of where it reads.
    [[nodiscard]] Position reach() const { return reach_; }

    /// Fills `piece` with the output from `outputStart` on. `input` starts at `inputStart`.
    void read(const ReadPath& path, Position outputStart, const AudioBuffer& input,
              Position inputStart, AudioBuffer& piece);

private:
    std::span<const float> table_;
    Position reach_;
    std::vector<float> weights_;
};

} // namespace selebi
