// What the mouse does to the pins of a WarpEditor.

#include "widgets/warping/beat_grid_painting.h"
#include "widgets/warping/warp_editor.h"

#include <QMouseEvent>

namespace selebi {
namespace {

constexpr double pinReachPixels = 6;
constexpr double pinSlackPixels = 3;

} // namespace

std::optional<Position> WarpEditor::pinNear(double x) const {
    std::optional<Position> nearest;
    double least = pinReachPixels;
    const auto consider = [&](Position source, double advantagePixels) {
        if (const double distance = std::abs(xOfSource(source) - x) - advantagePixels;
            distance <= least) {
            least = distance;
            nearest = source;
        }
    };
    for (const Position hit : visibleHits()) {
        consider(hit, 0);
    }
    const auto points = map_.points();
    const std::size_t line = map_.lineAtSource(map_.toSource(positionAt(x)));
    for (const std::size_t index : {std::max<std::size_t>(line, 1), line + 1}) {
        consider(points[index].source, 2); // a flag is wider than a dot, and covers it
    }
    return nearest;
}

std::optional<Position> WarpEditor::gripAt(QPointF point) const {
    if (point.y() < strip().top() || point.y() > pinBottom() ||
        point.x() < leftMargin - pinReachPixels) {
        return {};
    }
    const auto pin = pinNear(point.x());
    return pin || !strip().contains(point.toPoint()) ? pin
                                                     : map_.sourcePosition(frameAt(point.x()));
}

void WarpEditor::hover(std::optional<Position> source) {
    if (std::exchange(hovered_, source) != source) {
        redraw();
    }
}

void WarpEditor::mousePressEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    const auto source = event->button() == Qt::MiddleButton ? std::nullopt : gripAt(point);
    if (source && event->button() == Qt::LeftButton) {
        grip_ = Grip{*source, point.x(), map_.toOutput(static_cast<double>(*source))};
    }
    if (event->button() != Qt::MiddleButton && point.y() >= strip().top()) {
        emit pinPicked(source ? pinNear(point.x()) : std::nullopt);
    }
    if (!source) {
        PictureLane::mousePressEvent(event);
    }
}

void WarpEditor::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (grip_ && (grip_->hasMoved || std::abs(point.x() - grip_->pressedX) >= pinSlackPixels)) {
        const double framesInPixel = positionAt(1) - positionAt(0);
        double output = grip_->pressedOutput + (point.x() - grip_->pressedX) * framesInPixel;
        const bool isReversed =
            event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::AltModifier);
        if (time_.hasGrid() && snaps_ != isReversed) {
            const double line =
                time_.nearestLine(output, time_.lineStep(pixelsBetweenGridLines * framesInPixel));
            output = std::abs(line - output) <= pinReachPixels * framesInPixel ? line : output;
        }
        if (!std::exchange(grip_->hasMoved, true)) {
            emit dragStarted(grip_->source, event->modifiers().testFlag(Qt::ControlModifier));
        }
        emit pinMoved({grip_->source, std::llround(output)});
    }
    PictureLane::mouseMoveEvent(event);
    const bool canGrip = event->buttons() == Qt::NoButton && gripAt(point);
    hover(canGrip ? pinNear(point.x()) : std::nullopt);
    if (grip_ || canGrip) {
        setCursor(Qt::SplitHCursor);
    }
}

void WarpEditor::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto grip = std::exchange(grip_, {}); grip && grip->hasMoved) {
        emit dragFinished();
    } else if (grip && grip->source != selected_) {
        view().seek(std::llround(grip->pressedOutput));
    }
    PictureLane::mouseReleaseEvent(event);
}

void WarpEditor::mouseDoubleClickEvent(QMouseEvent* event) {
    const double x = event->position().x();
    if (event->button() != Qt::LeftButton || !plotArea().contains(event->position().toPoint())) {
        mousePressEvent(event);
    } else if (const auto pin = pinNear(x); pin && isMarker(*pin)) {
        emit markerRemoved(*pin);
    } else {
        emit markerAdded(pin.value_or(map_.sourcePosition(frameAt(x))));
    }
}

void WarpEditor::leaveEvent(QEvent* event) {
    hover({});
    PictureLane::leaveEvent(event);
}

} // namespace selebi
