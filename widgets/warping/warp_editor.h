#pragma once

#include "core/display/peak_cache.h"
#include "widgets/plots/picture_lane.h"
#include "widgets/timing/musical_time.h"
#include "widgets/warping/beat_marks.h"

namespace selebi {

/// The recording laid out in the time of the result, as a waveform or a picture, over a beat grid
/// that stands still. Hits and warp markers are pins along its top; dragging one moves the sound
/// under it. A pin is known by its position in the source.
class WarpEditor : public PictureLane {
    Q_OBJECT

public:
    /// `view` counts frames of the result.
    explicit WarpEditor(ViewState& view, QWidget* parent = nullptr);

    void setTiming(const TimeMap& map, const MusicalTime& time);
    /// Rising.
    void setHits(std::vector<Position> hits);
    void setSnapping(bool snaps) { snaps_ = snaps; }
    void setSelectedPin(std::optional<Position> source);
    /// The recording's own beats, which are drawn over it.
    void setBeats(BeatMarks beats);
    /// Shows where the beat that is being corrected lies in the sound.
    void setLitBeat(std::optional<Position> source);

    /// The source's part for each column of pixels, as things stand.
    [[nodiscard]] Columns columns() const;
    /// Shown while there is no picture. It is moved into place until one for columns() comes, so
    /// that a drag never waits for the disk.
    void setWaveform(Waveform waveform, Columns columns);
    [[nodiscard]] Waveform shownWaveform() const;
    /// Of the whole recording, which sets the scale.
    void setPeak(double peak);

    /// Where a pin is gripped.
    [[nodiscard]] QPointF handleOf(Position source) const;

signals:
    void pinPicked(std::optional<selebi::Position> source);
    /// With Ctrl, the hits to either side are to stay where they are.
    void dragStarted(selebi::Position source, bool holdsNeighbours);
    void pinMoved(selebi::TimePoint pin);
    void dragFinished();
    void markerAdded(selebi::Position source);
    void markerRemoved(selebi::Position source);

protected:
    [[nodiscard]] Axis leftAxis() const override;
    [[nodiscard]] std::vector<LegendEntry> legend() const override;
    void paintData(QPainter& painter) override;
    void paintMarks(QPainter& painter) override;
    void paintMargins(QPainter& painter) override;
    [[nodiscard]] QString describe(QPointF point) const override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Grip {
        Position source = 0;
        double pressedX = 0;
        double pressedOutput = 0; ///< of the pin
        bool hasMoved = false;
    };

    [[nodiscard]] QRect strip() const;
    /// How far down a pin can be gripped. Below that, a drag selects.
    [[nodiscard]] double pinBottom() const;
    [[nodiscard]] double xOfSource(Position source) const;
    /// None where they are too close together to pick.
    [[nodiscard]] std::span<const Position> visibleHits() const;
    /// The end of the recording counts as a marker.
    [[nodiscard]] bool isMarker(Position source) const;
    [[nodiscard]] std::optional<Position> pinNear(double x) const;
    /// Any point of the strip can be gripped, and below it only a pin.
    [[nodiscard]] std::optional<Position> gripAt(QPointF point) const;
    void hover(std::optional<Position> source);
    void paintPin(QPainter& painter, Position source, bool isMarker) const;
    void paintBeats(QPainter& painter) const;
    void paintMarkers(QPainter& painter) const;

    TimeMap map_;
    MusicalTime time_;
    std::vector<Position> hits_;
    BeatMarks beats_;
    std::optional<Position> litBeat_;
    Waveform waveform_;
    Columns waveformColumns_;
    double peak_ = 1;
    bool snaps_ = true;
    std::optional<Position> selected_;
    std::optional<Position> hovered_;
    std::optional<Grip> grip_;
};

} // namespace selebi
