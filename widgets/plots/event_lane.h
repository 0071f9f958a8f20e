#pragma once

#include "core/time/event.h"
#include "widgets/plots/lane.h"

namespace selebi {

/// A lane on which events are drawn, picked and dragged by a handle.
class EventLane : public Lane {
    Q_OBJECT

public:
    explicit EventLane(ViewState& view, QWidget* parent = nullptr);

    /// In order. Without `editable`, a double click adds none.
    void setEvents(std::vector<Event> events, bool editable);
    [[nodiscard]] const std::vector<Event>& events() const { return events_; }
    [[nodiscard]] virtual QPointF handleOf(const Event& event) const = 0;

signals:
    void dragStarted();
    void eventChanged(const selebi::Event& from, const selebi::Event& to);
    void dragFinished();
    /// `nearby` holds the frames that the pointer may have meant.
    void eventAdded(selebi::Position position, selebi::Range nearby, double rate);

protected:
    /// The rate that a height stands for, in a lane where it does.
    [[nodiscard]] virtual std::optional<double> rateAt(double /*y*/) const { return {}; }
    [[nodiscard]] std::span<const Event> visibleEvents() const;
    /// Whether the events are too close together to be given handles.
    [[nodiscard]] bool isCrowded() const;
    [[nodiscard]] const Event* eventAt(QPointF point) const;
    [[nodiscard]] static QColor colourOf(const Event& event);
    /// Round if detected and a diamond if the user's; hollow if disabled.
    void paintHandle(QPainter& painter, const Event& event) const;

    [[nodiscard]] QString describe(QPointF point) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    struct Grip {
        Event first;
        Event latest;
        QPointF pressed;
        std::optional<Qt::Orientation> direction; ///< that of the first few pixels
    };

    void dragTo(Grip& grip, QPointF point);

    std::vector<Event> events_;
    bool editable_ = false;
    std::optional<Grip> grip_;
};

} // namespace selebi
