#include "widgets/plots/event_lane.h"

#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace selebi {
namespace {

constexpr double handleReachPixels = 8;
constexpr double gripSlackPixels = 3;
constexpr int fewestPixelsForHandle = 6;

} // namespace

EventLane::EventLane(ViewState& view, QWidget* parent) : Lane(view, parent) {
    connect(&view, &ViewState::selectedEventChanged, this, &EventLane::redraw);
}

void EventLane::setEvents(std::vector<Event> events, bool editable) {
    editable_ = editable;
    if (events != events_) {
        events_ = std::move(events);
        redraw();
    }
}

std::span<const Event> EventLane::visibleEvents() const {
    const auto firstFrom = [&](Position position) {
        return std::partition_point(events_.begin(), events_.end(),
                                    [&](const Event& event) { return event.position < position; });
    };
    return {firstFrom(view().visible().begin), firstFrom(view().visible().end)};
}

bool EventLane::isCrowded() const {
    return std::ssize(visibleEvents()) * fewestPixelsForHandle > plotArea().width();
}

const Event* EventLane::eventAt(QPointF point) const {
    const Event* nearest = nullptr;
    double least = handleReachPixels;
    for (const Event& event : isCrowded() ? std::span<const Event>() : visibleEvents()) {
        if (const double distance = QLineF(handleOf(event), point).length(); distance <= least) {
            least = distance;
            nearest = &event;
        }
    }
    return nearest;
}

QColor EventLane::colourOf(const Event& event) {
    return !event.enabled ? theme().dimText : event.byUser ? theme().userEvent : theme().event;
}

void EventLane::paintHandle(QPainter& painter, const Event& event) const {
    const bool isSelected = view().selectedEvent() == event.position;
    const QPointF centre(std::floor(handleOf(event).x()) + 0.5, handleOf(event).y());
    const double radius = isSelected ? 4.2 : 2.8;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(isSelected ? theme().text : colourOf(event), 1));
    painter.setBrush(event.enabled ? colourOf(event) : theme().plot);
    if (event.byUser) {
        const QPointF across(radius + 1, 0);
        const QPointF down(0, radius + 1);
        painter.drawPolygon(
            QPolygonF{centre - across, centre - down, centre + across, centre + down});
    } else {
        painter.drawEllipse(centre, radius, radius);
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
}

QString EventLane::describe(QPointF point) const {
    const Event* event = eventAt(point);
    return event ? tr("event with rate %1").arg(decimalText(event->rate, 2)) : QString();
}

void EventLane::mousePressEvent(QMouseEvent* event) {
    const Event* picked = eventAt(event->position());
    if (!picked || event->button() == Qt::MiddleButton) {
        Lane::mousePressEvent(event);
        return;
    }
    if (event->button() == Qt::LeftButton) {
        grip_ = Grip{*picked, *picked, event->position(), {}};
    }
    view().selectEvent(picked->position);
}

void EventLane::dragTo(Grip& grip, QPointF point) {
    const QPointF moved = point - grip.pressed;
    if (!grip.direction) {
        if (moved.manhattanLength() < gripSlackPixels) {
            return;
        }
        const bool isSteep = std::abs(moved.y()) > std::abs(moved.x());
        grip.direction = isSteep && rateAt(point.y()) ? Qt::Vertical : Qt::Horizontal;
        emit dragStarted();
    }
    Event next = grip.latest;
    next.byUser = true;
    const QPointF handle = handleOf(grip.first) + moved;
    if (grip.direction == Qt::Vertical) {
        next.rate = rateAt(handle.y()).value_or(next.rate);
    } else {
        next.position = std::min(frameAt(handle.x()), view().whole().end - 1);
        if (std::any_of(events_.begin(), events_.end(),
                        [&](const Event& other) { return other.position == next.position; })) {
            return;
        }
    }
    emit eventChanged(std::exchange(grip.latest, next), next);
}

void EventLane::mouseMoveEvent(QMouseEvent* event) {
    if (grip_) {
        dragTo(*grip_, event->position());
    }
    Lane::mouseMoveEvent(event);
    if (grip_ || eventAt(event->position())) {
        setCursor(rateAt(0) ? Qt::SizeAllCursor : Qt::SizeHorCursor);
    }
}

void EventLane::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto grip = std::exchange(grip_, {}); grip && grip->direction) {
        emit dragFinished();
    }
    Lane::mouseReleaseEvent(event);
}

void EventLane::mouseDoubleClickEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (editable_ && event->button() == Qt::LeftButton && plotArea().contains(point.toPoint()) &&
        !eventAt(point)) {
        emit eventAdded(
            frameAt(point.x()),
            {frameAt(point.x() - gripSlackPixels), frameAt(point.x() + gripSlackPixels)},
            rateAt(point.y()).value_or(1));
    } else {
        mousePressEvent(event);
    }
}

} // namespace selebi
