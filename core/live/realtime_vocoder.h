#pragma once

#include "core/analysis/sharp_onset_finder.h"
#include "core/live/growing_source.h"
#include "core/methods/selebi_plus_planner.h"
#include "core/vocoder/rotation_sum.h"

namespace selebi {

/// SELEBI+ a frame at a time, on a source that is still arriving and a map that is still being
/// bent. All its memory is taken when it is made, and it has no lock. For one thread at a time.
class RealtimeVocoder {
public:
    /// `source` must outlive it. The factor never falls under `smallestFactor`.
    RealtimeVocoder(const GrowingSource& source, const Settings& settings, double smallestFactor);

    /// Takes the memory for a map with bends this far apart, over all that is remembered and so
    /// much more, and for blocks up to a length.
    void reserve(Position shortestLine, Position mostAhead, Position longestBlock);
    /// For a source that has been cleared. The factor is then 1.
    void restart();

    /// `bend` lies at or after the end of what the source has received.
    void bendAt(TimePoint bend, double factor);
    [[nodiscard]] const TimeMap& timeMap() const { return grid_.timeMap(); }

    /// How much the source must have received before the output can be pulled up to a position.
    [[nodiscard]] Position inputNeededFor(Position outputEnd) const;
    /// The most by which that lies past the output's own place in the source.
    [[nodiscard]] Position lookAhead(double smallestFactor) const;
    /// Nothing before this position of the source is read again.
    [[nodiscard]] Position inputDoneUntil() const;
    /// The most by which that lies before the output's own place in the source.
    [[nodiscard]] Position lookBack() const;

    [[nodiscard]] Position position() const { return sums_[0].position(); }
    /// Overwrites `block` with the next frames.
    void pull(AudioBuffer& block);

private:
    [[nodiscard]] Position planEndFor(Position outputEnd) const;
    [[nodiscard]] Position mostLag(double smallestFactor) const;
    [[nodiscard]] Position mapHistory() const;
    void planUntil(Position end);
    /// Gives the frame before, and this one.
    std::array<FrameStack, 2> makeGrains(const FrameStack& stack);
    void rehearseFrames();

    const GrowingSource& source_;
    Settings settings_;
    double smallestFactor_;
    SharpOnsetFinder onsets_;
    SelebiPlusPlanner planner_;
    FrameGrid grid_;
    const FrameGrid freshGrid_;
    VocoderSetup setup_;
    BandLayout layout_;
    int reach_; ///< of a frame, on either side
    Position longestPlan_;

    std::vector<Event> events_;
    Position foundUntil_ = 0;
    Position plannedUntil_ = 0;
    std::vector<FrameStack> stacks_;
    std::size_t nextStack_ = 0;
    std::optional<FrameStack> lastStack_;

    RunAudio audio_;
    FrameRun run_;
    RotationSum rotation_;
    std::vector<BandSum> sums_;
    std::vector<BandSum> freshSums_;
    AudioBuffer piece_;
};

} // namespace selebi
