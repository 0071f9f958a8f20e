// What the mouse and the keys do in any Lane.

#include "widgets/plots/lane.h"
#include "widgets/style/text.h"

#include <QMouseEvent>

namespace selebi {
namespace {

constexpr double edgeReachPixels = 4;
constexpr double edgeSnapPixels = 8;
constexpr double dragStartPixels = 4;
constexpr double zoomForWheelNotch = 1.3;
constexpr double notchesToScrollView = 8;
constexpr Position keyStepsInView = 100;

ExactRange between(double first, double second) {
    return {std::min(first, second), std::max(first, second)};
}

} // namespace

void applyWheel(ViewState& view, const QWheelEvent& event, double anchor) {
    const QPointF notches = QPointF(event.angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    const bool sideways = std::abs(notches.x()) > std::abs(notches.y());
    if (sideways || event.modifiers().testFlag(Qt::ShiftModifier)) {
        view.scroll(std::llround(-(sideways ? notches.x() : notches.y()) *
                                 static_cast<double>(view.visible().length()) /
                                 notchesToScrollView));
    } else {
        view.zoom(std::pow(zoomForWheelNotch, notches.y()), anchor);
    }
}

double Lane::edgeAt(double x, Qt::KeyboardModifiers modifiers) const {
    const auto free = static_cast<double>(frameAt(x));
    const double reach = positionAt(x + edgeSnapPixels) - positionAt(x);
    return modifiers.testFlag(Qt::AltModifier) ? free : view_.snapped(free, reach).value_or(free);
}

std::optional<double> Lane::anchorForEdgeAt(double x) const {
    const ExactRange selection = view_.exactSelection();
    if (!selection.empty() && std::abs(xOf(selection.end) - x) <= edgeReachPixels) {
        return selection.begin;
    }
    if (!selection.empty() && std::abs(xOf(selection.begin) - x) <= edgeReachPixels) {
        return selection.end;
    }
    return {};
}

void Lane::mousePressEvent(QMouseEvent* event) {
    pressX_ = event->position().x();
    anchor_ = positionAt(pressX_);
    if (event->button() == Qt::MiddleButton) {
        drag_ = Drag::Panning;
        setCursor(Qt::ClosedHandCursor);
    } else if (event->button() == Qt::LeftButton && event->position().y() >= headerHeight_) {
        drag_ = Drag::Undecided;
        const double pressed = edgeAt(pressX_, event->modifiers());
        anchor_ = anchorForEdgeAt(pressX_).value_or(pressed);
        if (event->modifiers().testFlag(Qt::ShiftModifier)) {
            drag_ = Drag::Selecting;
            anchor_ = static_cast<double>(view_.playhead());
            view_.setExactSelection(between(anchor_, pressed));
        }
    }
}

void Lane::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (drag_ == Drag::Undecided && std::abs(point.x() - pressX_) >= dragStartPixels) {
        drag_ = Drag::Selecting;
    }
    if (drag_ == Drag::Selecting) {
        view_.setExactSelection(between(anchor_, edgeAt(point.x(), event->modifiers())));
    } else if (drag_ == Drag::Panning) {
        view_.scroll(std::llround(anchor_ - positionAt(point.x())));
    } else {
        setCursor(anchorForEdgeAt(point.x()) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    }
    if (!plotArea().contains(point.toPoint())) {
        view_.setPointer({});
        return;
    }
    const double position = positionAt(point.x());
    QStringList readout{timeText(view_.secondsAt(position)), describe(point)};
    readout.removeAll(QString());
    view_.setPointer(position, readout.join("   "));
}

void Lane::mouseReleaseEvent(QMouseEvent* event) {
    if (drag_ == Drag::Undecided) {
        const Position position = frameAt(event->position().x());
        if (!view_.selection().contains(position)) {
            view_.setSelection({});
        }
        view_.seek(position);
    } else if (drag_ == Drag::Selecting && !view_.selection().contains(view_.playhead()) &&
               !view_.selection().empty()) {
        view_.seek(view_.selection().begin);
    }
    drag_ = Drag::None;
    unsetCursor();
}

void Lane::leaveEvent(QEvent* /*event*/) {
    view_.setPointer({});
}

void Lane::wheelEvent(QWheelEvent* event) {
    applyWheel(view_, *event, positionAt(event->position().x()));
}

void Lane::keyPressEvent(QKeyEvent* event) {
    const Position viewLength = view_.visible().length();
    const int key = event->key();
    if (key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        view_.scroll((key == Qt::Key_PageUp ? -viewLength : viewLength) * 3 / 4);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const auto from = static_cast<double>(view_.playhead());
        view_.seek(view_.playhead() +
                   (key == Qt::Key_Left ? -1 : 1) * ceilDivide(viewLength, keyStepsInView));
        if (event->modifiers().testFlag(Qt::ShiftModifier)) {
            view_.setExactSelection(between(anchorForEdgeAt(xOf(from)).value_or(from),
                                            static_cast<double>(view_.playhead())));
        }
        view_.reveal(view_.playhead());
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace selebi
