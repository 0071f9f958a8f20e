#include "widgets/plots/overview.h"

#include "widgets/plots/waveform_painting.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace selebi {
namespace {

constexpr double frameEdgePixels = 4;

} // namespace

Overview::Overview(ViewState& view, QWidget* parent) : QWidget(parent), view_(view) {
    setFixedHeight(30);
    setMouseTracking(true);
    setAccessibleName(tr("Overview of the whole recording"));
    for (const auto signal :
         {&ViewState::visibleChanged, &ViewState::selectionChanged, &ViewState::playheadChanged}) {
        connect(&view, signal, this, [this] { update(); });
    }
}

void Overview::setWaveform(Waveform waveform) {
    waveform_ = std::move(waveform);
    drawn_ = {};
    update();
}

int Overview::columnCount() const {
    return qRound(strip().width() * devicePixelRatio());
}

QRect Overview::strip() const {
    return rect().marginsRemoved({Lane::leftMargin, 5, Lane::rightMargin, 1});
}

QRectF Overview::rectOf(Range range) const {
    const double scale = strip().width() / std::max(static_cast<double>(view_.whole().end), 1.0);
    range = range.within(view_.whole());
    return {strip().left() + scale * static_cast<double>(range.begin), 1.0 * strip().top(),
            std::max(scale * static_cast<double>(range.length()), 1.0), 1.0 * strip().height()};
}

Position Overview::frameAt(double x) const {
    return std::llround(std::clamp((x - strip().left()) / strip().width(), 0.0, 1.0) *
                        static_cast<double>(view_.whole().end));
}

Overview::Part Overview::partAt(double x) const {
    const QRectF frame = rectOf(view_.visible());
    if (frame.width() < 4 * frameEdgePixels) {
        return Part::Middle;
    }
    return std::abs(x - frame.left()) <= frameEdgePixels    ? Part::Begin
           : std::abs(x - frame.right()) <= frameEdgePixels ? Part::End
                                                            : Part::Middle;
}

void Overview::paintEvent(QPaintEvent* /*event*/) {
    if (drawn_.size() != size() * devicePixelRatio()) {
        drawn_ = QPixmap(size() * devicePixelRatio());
        drawn_.setDevicePixelRatio(devicePixelRatio());
        drawn_.fill(theme().window);
        QPainter painter(&drawn_);
        painter.fillRect(strip(), theme().plot);
        paintWaveform(painter, strip(), waveform_, amplitudeAxis(waveform_.peak(), 1).upper,
                      withAlpha(theme().dimText, 0.9));
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, drawn_);
    const QColor shade = withAlpha(theme().window, 0.6);
    const QRectF frame = rectOf(view_.visible());
    painter.fillRect(QRectF(strip().topLeft(), frame.bottomLeft()), shade);
    painter.fillRect(QRectF(frame.topRight(), QRectF(strip()).bottomRight()), shade);
    if (!view_.selection().empty()) {
        painter.fillRect(rectOf(view_.selection()), withAlpha(theme().accent, 0.25));
    }
    painter.fillRect(rectOf({view_.playhead(), view_.playhead()}), theme().text);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(view_.visible().length() < view_.whole().end ? theme().accent : theme().border);
    painter.drawRoundedRect(QRectF(frame.toAlignedRect()).adjusted(-0.5, 0.5, 0.5, -0.5), 2, 2);
}

void Overview::resizeEvent(QResizeEvent* /*event*/) {
    emit reshaped();
}

void Overview::changeEvent(QEvent* /*event*/) {
    drawn_ = {};
}

void Overview::mousePressEvent(QMouseEvent* event) {
    const Position position = frameAt(event->position().x());
    held_ = partAt(event->position().x());
    if (held_ == Part::Middle) {
        view_.reveal(position);
    }
    heldOffset_ = position - view_.visible().begin;
}

void Overview::mouseMoveEvent(QMouseEvent* event) {
    const Position position = frameAt(event->position().x());
    const Range visible = view_.visible();
    if (event->buttons() == Qt::NoButton) {
        setCursor(partAt(event->position().x()) == Part::Middle ? Qt::OpenHandCursor
                                                                : Qt::SizeHorCursor);
    } else if (held_ == Part::Middle) {
        view_.scroll(position - heldOffset_ - visible.begin);
    } else if (const Range resized = held_ == Part::Begin ? Range{position, visible.end}
                                                          : Range{visible.begin, position};
               !resized.empty()) {
        view_.setVisible(resized);
    }
}

void Overview::wheelEvent(QWheelEvent* event) {
    const Range visible = view_.visible();
    applyWheel(view_, *event, static_cast<double>(visible.begin + visible.end) / 2);
}

} // namespace selebi
