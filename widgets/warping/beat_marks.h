#pragma once

#include "core/beats/tempo_curve.h"
#include "core/time/time_map.h"
#include "widgets/plots/lane.h"

namespace selebi {

/// The recording's own beats, ready to be drawn in lanes that run in the time of the result.
class BeatMarks {
public:
    BeatMarks() = default;
    BeatMarks(std::vector<Beat> beats, int sampleRateHz);

    [[nodiscard]] const std::vector<Beat>& beats() const { return beats_; }
    [[nodiscard]] const std::vector<BeatReading>& readings() const { return readings_; }

    /// How far apart the beats usually are in a lane.
    [[nodiscard]] double pixelsInBeat(const Lane& lane, const TimeMap& map) const;
    /// Whether every beat is drawn there, and not only bar lines.
    [[nodiscard]] bool showsEveryBeat(const Lane& lane, const TimeMap& map) const;
    /// Visits those that are drawn, with the index and the column of each: all that are in view, or
    /// where they would crowd, the lines of every bar, every second, every fourth...
    void forEachShown(const Lane& lane, const TimeMap& map,
                      const std::function<void(std::size_t index, double x)>& visit) const;
    /// From `top` down; bar lines are the stronger.
    void paintLines(QPainter& painter, const Lane& lane, const TimeMap& map, double top,
                    const QColor& colour) const;

private:
    std::vector<Beat> beats_;
    std::vector<BeatReading> readings_;
    double beatFrames_ = 0;
    int beatsPerBar_ = 4;
};

} // namespace selebi
