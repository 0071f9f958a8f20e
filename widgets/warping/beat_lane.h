#pragma once

#include "widgets/warping/beat_marks.h"

namespace selebi {

/// The recording's beats as tags that can be dragged, over the curve of its tempo. A beat is known
/// by its position in the source.
class BeatLane : public Lane {
    Q_OBJECT

public:
    /// `view` counts frames of the result.
    explicit BeatLane(ViewState& view, QWidget* parent = nullptr);

    void setBeats(BeatMarks marks);
    /// Where a grid numbers the bars, the tags do not, since the two counts may differ.
    void setTiming(const TimeMap& map, bool hasGrid);
    /// Rising. A beat that is dragged or added snaps to them.
    void setHits(std::vector<Position> hits) { hits_ = std::move(hits); }
    void setSnapping(bool snaps) { snaps_ = snaps; }
    void setSelectedBeat(std::optional<Position> beat);

    /// Where a point of the source is gripped.
    [[nodiscard]] QPointF handleOf(Position source) const;

signals:
    void beatPicked(std::optional<selebi::Position> beat);
    /// Where the beat under the pointer is, or would go if it were let go.
    void beatLit(std::optional<selebi::Position> source);
    /// At the end of a drag. Until then nothing changes, so the sound stays under the pointer.
    void beatMoved(selebi::Position beat, selebi::Position to);
    void beatAdded(selebi::Position source);
    void beatRemoved(selebi::Position beat);

protected:
    [[nodiscard]] Axis leftAxis() const override;
    [[nodiscard]] Axis rightAxis() const override;
    [[nodiscard]] std::vector<Curve> curves() const override;
    [[nodiscard]] std::vector<LegendEntry> legend() const override;
    void paintData(QPainter& painter) override;
    void paintMarks(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Grip {
        Position beat = 0;
        double pressedX = 0;
        std::optional<Position> to; ///< once it has moved
    };

    [[nodiscard]] QRect strip() const;
    /// 1 while the tempo of the result fits on the scale of the played one.
    [[nodiscard]] double overallFactor() const;
    [[nodiscard]] bool isWarped() const { return map_.points().size() > 2; }
    /// For tempos that are so many times those played.
    [[nodiscard]] Axis tempoAxis(double scale) const;
    [[nodiscard]] QString tagText(std::size_t index) const;
    void paintTag(QPainter& painter, std::size_t index, double x, bool isLit) const;

    [[nodiscard]] std::optional<Position> beatNear(QPointF point) const;
    /// Shift or Alt reverses the snapping.
    [[nodiscard]] Position sourceAt(double x, Qt::KeyboardModifiers modifiers) const;
    [[nodiscard]] bool takesKey(const QKeyEvent& event) const;
    void light(std::optional<Position> source);

    BeatMarks marks_;
    TimeMap map_;
    bool hasGrid_ = false;
    double slowestBpm_ = 0;
    double fastestBpm_ = 0;
    bool hasOddBars_ = false;
    std::vector<Position> hits_;
    bool snaps_ = true;
    std::optional<Position> selected_;
    std::optional<Position> lit_;
    std::optional<Grip> grip_;
};

} // namespace selebi
