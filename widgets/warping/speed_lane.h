#pragma once

#include "widgets/plots/lane.h"
#include "widgets/timing/musical_time.h"

namespace selebi {

/// How fast each moment of the source is played, over the beat grid.
class SpeedLane : public Lane {
    Q_OBJECT

public:
    /// What the positions of its view count.
    enum class Time { Source, Result };

    SpeedLane(ViewState& view, Time runsIn, QWidget* parent = nullptr);

    void setTiming(const TimeMap& map, const MusicalTime& time);
    [[nodiscard]] double factorAtColumn(double x) const;

protected:
    [[nodiscard]] Axis leftAxis() const override;
    void paintData(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

private:
    Time runsIn_;
    TimeMap map_;
    MusicalTime time_;
};

} // namespace selebi
