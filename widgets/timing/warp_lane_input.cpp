// What the mouse does on the strip of a WarpLane.

#include "core/time/warp.h"
#include "widgets/timing/warp_lane.h"

#include <QMouseEvent>

namespace selebi {
namespace {

constexpr int warpReachPixels = 6;
constexpr double warpSlackPixels = 3;

} // namespace

bool WarpLane::isOnStrip(QPointF point) const {
    return strip().adjusted(0, 0, warpReachPixels, 0).contains(point.toPoint());
}

std::optional<Position> WarpLane::markerAt(double x) const {
    std::optional<Position> nearest;
    double least = warpReachPixels;
    for (const TimePoint& marker : map_.points().subspan(1)) {
        if (const double distance = std::abs(xOf(marker.source) - x); distance <= least) {
            least = distance;
            nearest = marker.source;
        }
    }
    return nearest;
}

bool WarpLane::snapsFor(const QMouseEvent& event) const {
    return snaps_ != event.modifiers().testFlag(Qt::ShiftModifier);
}

Position WarpLane::sourceAt(const QMouseEvent& event) const {
    const double x = event.position().x();
    const Position reach = std::llround(positionAt(x + warpReachPixels) - positionAt(x));
    return markerAt(x).value_or(snapToEvent(frameAt(x), events_, snapsFor(event) ? reach : 0));
}

void WarpLane::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && isOnStrip(event->position())) {
        grip_ = Grip{sourceAt(*event), event->position().x(), map_};
    } else {
        Lane::mousePressEvent(event);
    }
}

void WarpLane::mouseMoveEvent(QMouseEvent* event) {
    const double x = event->position().x();
    if (grip_ && (grip_->hasMoved || std::abs(x - grip_->pressedX) >= warpSlackPixels)) {
        const Position source = grip_->source;
        const auto outputAt = [&](double offset) {
            return std::llround(
                placing().toOutput(positionAt(xOf(source) + x - grip_->pressedX + offset)));
        };
        const Position reach = snapsFor(*event) ? outputAt(warpReachPixels) - outputAt(0) : 0;
        const Position output = snapToGrid(outputAt(0), grid_, view().sampleRateHz(), reach);
        if (!std::exchange(grip_->hasMoved, true)) {
            emit dragStarted();
        }
        emit markerMoved({source, output});
    }
    Lane::mouseMoveEvent(event);
    if (grip_ || isOnStrip(event->position())) {
        setCursor(Qt::SplitHCursor);
    }
}

void WarpLane::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto grip = std::exchange(grip_, {}); grip && grip->hasMoved) {
        emit dragFinished();
        redraw();
    } else if (grip) {
        view().seek(grip->source);
    }
    Lane::mouseReleaseEvent(event);
}

void WarpLane::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !plotArea().contains(event->position().toPoint())) {
        mousePressEvent(event);
    } else if (const auto marker = markerAt(event->position().x())) {
        emit markerRemoved(*marker);
    } else {
        emit markerAdded(sourceAt(*event));
    }
}

} // namespace selebi
