#pragma once

#include "core/analysis/attack_position.h"
#include "core/analysis/rise_curve.h"
#include "core/analysis/sliding_values.h"
#include "core/time/event.h"

namespace selebi {

/// Does findSharpOnsets() for one range after another, without measuring their margins twice. One
/// for each thread.
class SharpOnsetFinder {
public:
    /// The source must outlive it.
    SharpOnsetFinder(const AudioSource& source, double thresholdDb);

    /// Valid until the next call.
    [[nodiscard]] std::span<const Event> find(Range range);
    /// For when the source has changed.
    void forget();
    /// Takes all the memory that ranges up to this length need.
    void reserve(Position longestRange);

    /// No two onsets are this near.
    [[nodiscard]] int spacing() const;

private:
    const AudioSource& source_;
    double thresholdDb_;
    RiseMeter meter_;
    SlidingValues<float> riseDb_;
    AttackFinder attacks_;
    std::vector<Event> peaks_;
    std::vector<Event> onsets_;
};

} // namespace selebi
