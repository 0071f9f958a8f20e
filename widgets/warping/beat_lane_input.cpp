// What the mouse and the keys do to the beats of a BeatLane.

#include "core/beats/beat_editing.h"
#include "widgets/warping/beat_lane.h"

#include <QMouseEvent>

namespace selebi {
namespace {

constexpr double beatReachPixels = 5;
/// In the strip a beat is also gripped by its tag, which lies to the right of its line.
constexpr double tagReachPixels = 16;
constexpr double beatSlackPixels = 3;
/// Zoomed out, a pixel is long, and a hit that is further off than this is not the one meant.
constexpr double longestSnapSeconds = 0.05;

} // namespace

std::optional<Position> BeatLane::beatNear(QPointF point) const {
    if (point.y() < strip().top() || !marks_.showsEveryBeat(*this, map_)) {
        return {};
    }
    const bool isOnTags =
        point.y() <= strip().bottom() && marks_.pixelsInBeat(*this, map_) > 3 * tagReachPixels;
    std::optional<Position> nearest;
    double least = HUGE_VAL;
    marks_.forEachShown(*this, map_, [&](std::size_t index, double x) {
        const double right = point.x() - x;
        if (right >= -beatReachPixels && right <= (isOnTags ? tagReachPixels : beatReachPixels) &&
            std::abs(right) < least) {
            least = std::abs(right);
            nearest = marks_.beats()[index].position;
        }
    });
    return nearest;
}

Position BeatLane::sourceAt(double x, Qt::KeyboardModifiers modifiers) const {
    const auto at = [&](double column) { return std::llround(map_.toSource(positionAt(column))); };
    const Position free = at(x);
    if (snaps_ == modifiers.testAnyFlags(Qt::ShiftModifier | Qt::AltModifier)) {
        return free;
    }
    Position reach =
        std::min<Position>(at(x + beatReachPixels) - free, view().framesIn(longestSnapSeconds));
    Position snapped = free;
    for (auto hit = std::ranges::lower_bound(hits_, free - reach);
         hit != hits_.end() && *hit <= free + reach; ++hit) {
        reach = std::abs(*hit - free);
        snapped = *hit;
    }
    return snapped;
}

void BeatLane::light(std::optional<Position> source) {
    if (std::exchange(lit_, source) != source) {
        emit beatLit(source);
    }
}

void BeatLane::mousePressEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    const auto beat = event->button() == Qt::MiddleButton ? std::nullopt : beatNear(point);
    if (event->button() != Qt::MiddleButton && point.y() >= strip().top()) {
        emit beatPicked(beat);
    }
    if (!beat) {
        Lane::mousePressEvent(event);
    } else if (event->button() == Qt::LeftButton) {
        grip_ = Grip{*beat, point.x(), {}};
    }
}

void BeatLane::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (grip_ && (grip_->to || std::abs(point.x() - grip_->pressedX) >= beatSlackPixels)) {
        const double x =
            xOf(map_.toOutput(static_cast<double>(grip_->beat))) + point.x() - grip_->pressedX;
        grip_->to =
            allowedBeatPosition(marks_.beats(), grip_->beat, sourceAt(x, event->modifiers()),
                                map_.sourceLength(), view().sampleRateHz());
        redraw();
    }
    Lane::mouseMoveEvent(event);
    light(grip_                              ? grip_->to.value_or(grip_->beat)
          : event->buttons() == Qt::NoButton ? beatNear(point)
                                             : std::nullopt);
    if (lit_) {
        setCursor(Qt::SplitHCursor);
    }
}

void BeatLane::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto grip = std::exchange(grip_, {}); grip && grip->to) {
        redraw();
        emit beatMoved(grip->beat, *grip->to);
    }
    Lane::mouseReleaseEvent(event);
}

void BeatLane::mouseDoubleClickEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (event->button() != Qt::LeftButton || !plotArea().contains(point.toPoint()) ||
        !marks_.showsEveryBeat(*this, map_)) {
        mousePressEvent(event);
    } else if (const auto beat = beatNear(point)) {
        emit beatRemoved(*beat);
    } else {
        emit beatAdded(sourceAt(point.x(), event->modifiers()));
    }
}

void BeatLane::leaveEvent(QEvent* event) {
    light({});
    Lane::leaveEvent(event);
}

bool BeatLane::takesKey(const QKeyEvent& event) const {
    const bool deletes = event.matches(QKeySequence::Delete) || event.key() == Qt::Key_Backspace;
    return grip_ ? event.key() == Qt::Key_Escape : deletes && selected_;
}

bool BeatLane::event(QEvent* event) {
    // Elsewhere these keys are for the warp markers and the selection.
    if (event->type() == QEvent::ShortcutOverride && takesKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return Lane::event(event);
}

void BeatLane::keyPressEvent(QKeyEvent* event) {
    if (!takesKey(*event)) {
        Lane::keyPressEvent(event);
    } else if (std::exchange(grip_, {})) {
        light({});
        redraw();
    } else if (selected_) {
        emit beatRemoved(*selected_);
    }
}

} // namespace selebi
