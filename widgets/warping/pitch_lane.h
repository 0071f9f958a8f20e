#pragma once

#include "widgets/plots/lane.h"
#include "widgets/timing/musical_time.h"

namespace selebi {

/// The pitch curve in the time of the result, with points that can be dragged. A point is known by
/// its position in the source.
class PitchLane : public Lane {
    Q_OBJECT

public:
    /// `view` counts frames of the result.
    explicit PitchLane(ViewState& view, QWidget* parent = nullptr);

    void setCurve(const std::vector<PitchPoint>& curve, const TimeMap& map,
                  const MusicalTime& time);
    void setSelectedPoint(std::optional<Position> source);
    void setSnapping(bool snaps) { snaps_ = snaps; }

    [[nodiscard]] QPointF handleOf(PitchPoint point) const;

signals:
    void pointPicked(std::optional<selebi::Position> source);
    void pointAdded(selebi::PitchPoint point);
    void pointRemoved(selebi::Position source);
    void dragStarted();
    /// The picked point is to go here, as far as its neighbours allow.
    void pointMoved(selebi::PitchPoint point);
    /// A straight line is to replace the curve between two points, in either order.
    void lineDrawn(selebi::PitchPoint from, selebi::PitchPoint to);
    void dragFinished();

protected:
    [[nodiscard]] Axis leftAxis() const override;
    void paintData(QPainter& painter) override;
    void paintMarks(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    struct Grip {
        enum class Kind { Point, Line, Pencil };

        Kind kind = Kind::Point;
        PitchPoint point; ///< as it was gripped, or where the pencil last drew
        QPointF pressed;
        bool hasMoved = false;
    };

    void fitAxis();
    [[nodiscard]] double sourceAt(double x) const;
    [[nodiscard]] std::span<const PitchPoint> visiblePoints() const;
    [[nodiscard]] std::optional<Grip> gripAt(QPointF place, Qt::KeyboardModifiers keys) const;
    /// On a whole semitone, and on a hit or grid line nearby, unless the keys say otherwise.
    [[nodiscard]] PitchPoint pointAt(QPointF place, Qt::KeyboardModifiers keys) const;
    void drag(Grip& grip, QPointF place, Qt::KeyboardModifiers keys);
    [[nodiscard]] bool deletesPoint(const QKeyEvent& event) const;

    std::vector<PitchPoint> curve_;
    TimeMap map_;
    MusicalTime time_;
    double lowestSemitones_ = 0; ///< of the axis, which stands still during a drag
    double highestSemitones_ = 0;
    bool snaps_ = true;
    std::optional<Position> selected_;
    std::optional<Grip> grip_;
};

} // namespace selebi
