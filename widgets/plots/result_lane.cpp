#include "widgets/plots/result_lane.h"

#include "widgets/plots/time_ruler.h"
#include "widgets/plots/waveform_painting.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace selebi {

ResultLane::ResultLane(ViewState& view, QWidget* parent) : PictureLane(view, parent) {
    const int labelHeight = QFontMetrics(smallFont()).height();
    setFooterHeight(labelHeight);
    setMinimumHeight(minimumHeight() + labelHeight);
}

void ResultLane::setRendition(std::shared_ptr<const Rendition> rendition) {
    if (std::exchange(rendition_, std::move(rendition)) != rendition_) {
        redraw();
    }
}

void ResultLane::setWaveform(Waveform waveform) {
    waveform_ = std::move(waveform);
    redraw();
}

void ResultLane::setPeak(double peak) {
    peak_ = peak;
    redraw();
}

double ResultLane::outputSecondsAt(double x) const {
    return view().secondsAt(rendition_->toOutput(positionAt(x)));
}

Axis ResultLane::leftAxis() const {
    return picture() || !note().isEmpty() ? PictureLane::leftAxis()
                                          : amplitudeAxis(peak_, plotArea().height());
}

void ResultLane::paintData(QPainter& painter) {
    if (picture()) {
        PictureLane::paintData(painter);
    } else {
        paintWaveform(painter, areaOf(*this, waveform_.range), waveform_, leftAxis().upper,
                      theme().result);
    }
}

QString ResultLane::footerTitle() const {
    return rendition_ && note().isEmpty()
               ? tr("Time in the result (%1)").arg(timeUnit(outputSecondsAt(plotArea().right())))
               : QString();
}

void ResultLane::paintMargins(QPainter& painter) {
    PictureLane::paintMargins(painter);
    if (!rendition_ || !note().isEmpty()) {
        return;
    }
    const QRect area = plotArea();
    Axis seconds =
        timeAxis(outputSecondsAt(area.left()), outputSecondsAt(area.right()), area.width());
    const double length = view().secondsAt(static_cast<double>(rendition_->frameCount()));
    seconds.ticks.removeIf([&](auto tick) { return tick.key() < 0 || tick.key() > length; });
    const QRect footer(QPoint(area.left(), area.bottom() + 1), QPoint(area.right(), height() - 1));
    paintTimeTicks(
        painter, footer, seconds,
        [this](double time) { return xOf(rendition_->toSource(time * view().sampleRateHz())); },
        theme().dimText);
}

QString ResultLane::describe(QPointF point) const {
    if (!rendition_) {
        return {};
    }
    return tr("result %1").arg(timeText(outputSecondsAt(point.x()))) + "   " +
           (picture() ? PictureLane::describe(point) : levelText(waveform_, positionAt(point.x())));
}

} // namespace selebi
