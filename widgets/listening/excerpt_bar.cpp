#include "widgets/listening/excerpt_bar.h"

#include "widgets/style/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace selebi {

ExcerptBar::ExcerptBar(QWidget* parent) : QWidget(parent) {
    setFixedHeight(52);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setCursor(Qt::IBeamCursor);
    setAccessibleName(tr("Position in the recording"));
    setToolTip(tr("Click to listen from there. Drag to loop a part."));
}

void ExcerptBar::setExcerpt(Range range, std::vector<float> peaks) {
    range_ = range;
    peaks_ = std::move(peaks);
    update();
}

void ExcerptBar::setPlayback(Position playhead, Range loop) {
    if (playhead != playhead_ || loop != loop_) {
        playhead_ = playhead;
        loop_ = loop;
        update();
    }
}

Position ExcerptBar::positionAt(double x) const {
    return range_.begin +
           qRound64(std::clamp(x / width(), 0.0, 1.0) * static_cast<double>(range_.length()));
}

double ExcerptBar::xOf(Position position) const {
    return static_cast<double>((position - range_.begin) * width()) /
           static_cast<double>(range_.length());
}

void ExcerptBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().plot);
    if (range_.empty() || peaks_.empty()) {
        return;
    }
    const Range loop = dragged_.empty() ? loop_ : dragged_;
    if (loop != range_) {
        painter.fillRect(QRectF(QPointF(xOf(loop.begin), 0), QPointF(xOf(loop.end), height())),
                         withAlpha(theme().accent, 0.22));
    }
    const double scale = (height() - 6) / std::max(1e-6, double{std::ranges::max(peaks_)});
    for (int x = 0; x < width(); ++x) {
        const auto first = peaks_.begin() + x * std::ssize(peaks_) / width();
        const auto last = peaks_.begin() + (x + 1) * std::ssize(peaks_) / width();
        const double size =
            std::max(1.0, scale * *std::max_element(first, std::max(last, first + 1)));
        painter.fillRect(QRectF(x, (height() - size) / 2, 1, size), theme().source);
    }
    painter.fillRect(QRectF(xOf(playhead_), 0, 1, height()), theme().text);
}

void ExcerptBar::mousePressEvent(QMouseEvent* event) {
    pressedX_ = event->position().x();
}

void ExcerptBar::mouseMoveEvent(QMouseEvent* event) {
    const double x = event->position().x();
    dragged_ = std::abs(x - pressedX_) < QApplication::startDragDistance()
                   ? Range{}
                   : Range{positionAt(std::min(x, pressedX_)), positionAt(std::max(x, pressedX_))};
    update();
}

void ExcerptBar::mouseReleaseEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
    if (!dragged_.empty()) {
        loop_ = std::exchange(dragged_, {});
        emit looped(loop_);
        return;
    }
    const Position position = std::min(positionAt(pressedX_), range_.end - 1);
    if (!loop_.contains(position)) {
        emit looped(range_);
    }
    emit sought(position);
}

} // namespace selebi
