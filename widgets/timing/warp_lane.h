#pragma once

#include "core/analysis/event.h"
#include "core/time/timing.h"
#include "widgets/plots/lane.h"

namespace selebi {

/// The local factor, the beat grid and the warp markers. Like every lane it runs in the source's
/// time, so the grid is drawn through the time map. Any point of the strip along its top can be
/// dragged to where it should fall; the grid holds still until the drag ends.
class WarpLane : public Lane {
    Q_OBJECT

public:
    explicit WarpLane(ViewState& view, QWidget* parent = nullptr);

    void setTiming(TimeMap map, const BeatGrid& grid);
    void setEvents(std::vector<Event> events);
    void setSnapping(bool snaps) { snaps_ = snaps; }

    [[nodiscard]] const TimeMap& map() const { return map_; }
    /// Where a point of the source is gripped.
    [[nodiscard]] QPointF handleOf(Position source) const;

signals:
    void dragStarted();
    void markerMoved(selebi::TimePoint marker);
    void dragFinished();
    void markerAdded(selebi::Position source);
    void markerRemoved(selebi::Position source);

protected:
    [[nodiscard]] Axis leftAxis() const override;
    void paintData(QPainter& painter) override;
    void paintMarks(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    struct Grip {
        Position source = 0;
        double pressedX = 0;
        TimeMap before;
        bool hasMoved = false;
    };

    [[nodiscard]] QRect strip() const;
    [[nodiscard]] bool isOnStrip(QPointF point) const;
    /// The map through which output positions are placed on screen.
    [[nodiscard]] const TimeMap& placing() const { return grip_ ? grip_->before : map_; }
    /// The end of the recording counts as a marker.
    [[nodiscard]] std::optional<Position> markerAt(double x) const;
    [[nodiscard]] bool snapsFor(const QMouseEvent& event) const;
    [[nodiscard]] Position sourceAt(const QMouseEvent& event) const;
    void paintGrid(QPainter& painter) const;
    void paintFactor(QPainter& painter) const;

    TimeMap map_;
    BeatGrid grid_;
    std::vector<Event> events_;
    bool snaps_ = true;
    std::optional<Grip> grip_;
};

} // namespace selebi
