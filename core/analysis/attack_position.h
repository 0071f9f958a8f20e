#pragma once

#include "core/audio/audio_source.h"

namespace selebi {

constexpr double longestLeadInSeconds = 0.012;

struct Attack {
    Position position = 0;
    double powerRise = 0; ///< power just after, over power just before; treble counts most
};

/// The sharpest rise in `range`, to the sample. A hit in two stages, such as a thump and then a
/// crack, starts at the first, which may lie up to longestLeadInSeconds before the range.
[[nodiscard]] Attack findAttack(const AudioSource& source, Range range);

/// The least ratio by which the power grows from each 5 ms to the next in the 20 ms after an
/// attack: about 1 or less for anything struck, and 1.5 or more for a note that fades in.
[[nodiscard]] double swellAfter(const AudioSource& source, Position attack);

/// The same two, in memory that it uses again. One for each thread.
class AttackFinder {
public:
    /// The source must outlive it.
    explicit AttackFinder(const AudioSource& source) : source_(source) {}

    [[nodiscard]] Attack find(Range range);
    [[nodiscard]] double swellAfter(Position attack);

private:
    const AudioSource& source_;
    AudioBuffer audio_;
    std::vector<double> energy_;
};

} // namespace selebi
