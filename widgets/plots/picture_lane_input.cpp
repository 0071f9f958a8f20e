// How the mouse zooms and scrolls a PictureLane's frequencies.

#include "widgets/plots/picture_lane.h"

#include <QMouseEvent>

namespace selebi {
namespace {

constexpr double frequencyZoomForNotch = 1.3;
constexpr double notchesToScrollFrequencies = 8;

} // namespace

bool PictureLane::isOnFrequencyAxis(QPointF point) const {
    const QRect area = plotArea();
    return point.x() < area.left() && point.y() >= area.top() && point.y() <= area.bottom();
}

bool PictureLane::followWheel(const QWheelEvent& event) {
    if (!isOnFrequencyAxis(event.position()) && !event.modifiers().testFlag(Qt::ControlModifier)) {
        return false;
    }
    // Some systems turn the wheel sideways while Shift is held.
    const QPointF notches = QPointF(event.angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        view().scrollFrequencies((notches.x() + notches.y()) / notchesToScrollFrequencies);
    } else {
        const double height = (plotArea().bottom() - event.position().y()) / plotArea().height();
        view().zoomFrequencies(std::pow(frequencyZoomForNotch, notches.y()),
                               std::clamp(height, 0.0, 1.0));
    }
    return true;
}

bool PictureLane::followMouse(const QMouseEvent& event) {
    const double y = event.position().y();
    const bool isOnAxis = isOnFrequencyAxis(event.position());
    const bool isLeft = event.button() == Qt::LeftButton;
    if (event.type() == QEvent::MouseButtonDblClick && isLeft && isOnAxis) {
        view().showAllFrequencies();
    } else if (event.type() == QEvent::MouseButtonPress && isLeft && isOnAxis) {
        draggedY_ = y;
    } else if (event.type() == QEvent::MouseMove && draggedY_) {
        view().scrollFrequencies((y - *draggedY_) / plotArea().height());
        draggedY_ = y;
    } else if (event.type() == QEvent::MouseMove && isOnAxis && event.buttons() == Qt::NoButton) {
        view().setPointer({}, tr("The wheel zooms in frequency, a drag scrolls, and a "
                                 "double-click shows all."));
        setCursor(Qt::SizeVerCursor);
    } else {
        return false;
    }
    return true;
}

bool PictureLane::event(QEvent* event) {
    bool isUsed = false;
    switch (event->type()) {
    case QEvent::Wheel:
        isUsed = showsFrequencies() && followWheel(*static_cast<QWheelEvent*>(event));
        break;
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
        isUsed = showsFrequencies() && followMouse(*static_cast<QMouseEvent*>(event));
        break;
    case QEvent::MouseButtonRelease:
        draggedY_.reset();
        break;
    default:
        break;
    }
    return isUsed || Lane::event(event);
}

} // namespace selebi
