#include "widgets/plots/time_ruler.h"

#include "widgets/style/theme.h"

#include <QPainter>

namespace selebi {

TimeRuler::TimeRuler(ViewState& view, QWidget* parent) : Lane(view, parent) {
    setHeaderHeight(0);
    setFixedHeight(QFontMetrics(smallFont()).height() + 4);
    setFocusPolicy(Qt::ClickFocus);
    setAccessibleName(tr("Time ruler"));
}

void TimeRuler::paintMargins(QPainter& painter) {
    const QRect area = plotArea();
    painter.fillRect(rect(), theme().window);
    painter.fillRect(area.left(), area.bottom(), area.width(), 1, theme().border);
    const Axis seconds = timeAxis(view().secondsAt(positionAt(area.left())),
                                  view().secondsAt(positionAt(area.right() + 1)), area.width());
    paintTimeTicks(
        painter, area, seconds, [this](double time) { return xOf(time * view().sampleRateHz()); },
        theme().dimText);
}

void paintTimeTicks(QPainter& painter, const QRect& strip, const Axis& seconds,
                    const std::function<double(double)>& xOfSeconds, const QColor& colour) {
    painter.setFont(smallFont());
    painter.setPen(colour);
    int free = strip.left();
    for (auto tick = seconds.ticks.begin(); tick != seconds.ticks.end(); ++tick) {
        const int x = static_cast<int>(xOfSeconds(tick.key()));
        const int end = x + 4 + painter.fontMetrics().horizontalAdvance(tick.value());
        if (x >= free && end <= strip.right()) {
            painter.fillRect(x, strip.bottom() - 6, 1, 7, withAlpha(colour, 0.7));
            painter.drawText(x + 4, strip.bottom() - 3, tick.value());
            free = end + 6;
        }
    }
}

} // namespace selebi
