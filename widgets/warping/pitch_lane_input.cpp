// What the mouse and the keys do to the points of a PitchLane.

#include "core/time/pitch_curve.h"
#include "widgets/warping/pitch_lane.h"

#include <QLineF>
#include <QMouseEvent>

namespace selebi {
namespace {

constexpr double pitchReachPixels = 7;
constexpr double pitchSlackPixels = 3;
constexpr double pencilStepPixels = 8;
constexpr double centsInSemitone = 100;

} // namespace

std::optional<PitchLane::Grip> PitchLane::gripAt(QPointF place, Qt::KeyboardModifiers keys) const {
    if (place.y() < plotArea().top() || place.x() < leftMargin - pitchReachPixels) {
        return {};
    }
    if (keys.testFlag(Qt::ControlModifier)) {
        return Grip{Grip::Kind::Pencil, pointAt(place, keys), place};
    }
    std::optional<Grip> nearest;
    double least = pitchReachPixels;
    for (const PitchPoint& point : visiblePoints()) {
        if (const double distance = QLineF(handleOf(point), place).length(); distance < least) {
            least = distance;
            nearest = Grip{Grip::Kind::Point, point, place};
        }
    }
    const Position source = map_.sourcePosition(frameAt(place.x()));
    const PitchPoint onLine{source, semitonesAt(curve_, static_cast<double>(source))};
    const bool isOnLine =
        !curve_.empty() && std::abs(yOf(onLine.semitones) - place.y()) <= pitchSlackPixels;
    return nearest || !isOnLine ? nearest : Grip{Grip::Kind::Line, onLine, place};
}

PitchPoint PitchLane::pointAt(QPointF place, Qt::KeyboardModifiers keys) const {
    const bool isFreed = keys.testAnyFlags(Qt::ShiftModifier | Qt::AltModifier);
    auto output = static_cast<double>(frameAt(place.x()));
    if (!isFreed && !keys.testFlag(Qt::ControlModifier)) {
        output =
            view().snapped(output, positionAt(pitchReachPixels) - positionAt(0)).value_or(output);
    }
    const double steps = snaps_ != isFreed ? 1 : centsInSemitone;
    // Adding 0 turns -0, which would be shown and saved with its sign, into 0.
    return {std::clamp<Position>(std::llround(map_.toSource(output)), 0, map_.sourceLength()),
            std::clamp(std::round(valueAt(place.y()) * steps) / steps + 0.0, -maxPitchSemitones,
                       maxPitchSemitones)};
}

void PitchLane::drag(Grip& grip, QPointF place, Qt::KeyboardModifiers keys) {
    const QPointF way = place - grip.pressed;
    if (!grip.hasMoved && way.manhattanLength() < pitchSlackPixels) {
        return;
    }
    if (!std::exchange(grip.hasMoved, true)) {
        emit dragStarted();
        if (grip.kind == Grip::Kind::Line) {
            emit pointAdded(grip.point);
        }
    }
    if (grip.kind != Grip::Kind::Pencil) {
        PitchPoint point = pointAt(handleOf(grip.point) + way, keys);
        // A hand that means to go straight up or down must not undo a step.
        point.source = std::abs(way.x()) < pitchReachPixels ? grip.point.source : point.source;
        emit pointMoved(point);
    } else if (std::abs(place.x() - handleOf(grip.point).x()) >= pencilStepPixels) {
        const PitchPoint point = pointAt(place, keys | Qt::ControlModifier);
        emit lineDrawn(std::exchange(grip.point, point), point);
    }
}

void PitchLane::mousePressEvent(QMouseEvent* event) {
    const auto grip = gripAt(event->position(), event->modifiers());
    if (event->button() != Qt::MiddleButton) {
        emit pointPicked(grip && grip->kind == Grip::Kind::Point ? std::optional(grip->point.source)
                                                                 : std::nullopt);
    }
    if (grip && event->button() == Qt::LeftButton) {
        grip_ = grip;
    } else {
        Lane::mousePressEvent(event);
    }
}

void PitchLane::mouseMoveEvent(QMouseEvent* event) {
    if (grip_) {
        drag(*grip_, event->position(), event->modifiers());
    }
    Lane::mouseMoveEvent(event);
    const bool isHovering = event->buttons() == Qt::NoButton;
    if (const auto grip = isHovering ? gripAt(event->position(), event->modifiers()) : grip_) {
        setCursor(grip->kind == Grip::Kind::Point ? Qt::SizeAllCursor : Qt::CrossCursor);
    }
}

void PitchLane::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto grip = std::exchange(grip_, {}); grip && grip->hasMoved) {
        emit dragFinished();
        fitAxis();
    }
    Lane::mouseReleaseEvent(event);
}

void PitchLane::mouseDoubleClickEvent(QMouseEvent* event) {
    const QPointF place = event->position();
    const auto grip = gripAt(place, {});
    if (event->button() == Qt::LeftButton && grip && grip->kind == Grip::Kind::Point) {
        emit pointRemoved(grip->point.source);
    } else if (event->button() == Qt::LeftButton && plotArea().contains(place.toPoint())) {
        emit pointAdded(pointAt(place, event->modifiers()));
    } else {
        mousePressEvent(event);
    }
}

bool PitchLane::deletesPoint(const QKeyEvent& event) const {
    return selected_ && (event.matches(QKeySequence::Delete) || event.key() == Qt::Key_Backspace);
}

bool PitchLane::event(QEvent* event) {
    // Elsewhere these keys delete a warp marker.
    if (event->type() == QEvent::ShortcutOverride &&
        deletesPoint(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return Lane::event(event);
}

void PitchLane::keyPressEvent(QKeyEvent* event) {
    if (deletesPoint(*event)) {
        emit pointRemoved(selected_.value_or(0));
    } else {
        Lane::keyPressEvent(event);
    }
}

} // namespace selebi
