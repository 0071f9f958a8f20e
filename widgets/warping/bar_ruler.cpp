#include "widgets/warping/bar_ruler.h"

#include "widgets/style/theme.h"
#include "widgets/warping/beat_grid_painting.h"

#include <QPainter>

namespace selebi {
namespace {

constexpr double pixelsBetweenBarLabels = 48;

} // namespace

BarRuler::BarRuler(ViewState& view, QWidget* parent) : Lane(view, parent) {
    setHeaderHeight(0);
    setFixedHeight(QFontMetrics(smallFont()).height() + 6);
    setFocusPolicy(Qt::ClickFocus);
    setAccessibleName(tr("Bars and beats"));
    hide();
}

void BarRuler::setTime(const MusicalTime& time) {
    setVisible(time.hasGrid());
    if (std::exchange(time_, time) != time) {
        redraw();
    }
}

void BarRuler::paintMargins(QPainter& painter) {
    const QRect area = plotArea();
    painter.fillRect(rect(), theme().window);
    painter.fillRect(area.left(), area.bottom(), area.width(), 1, theme().border);
    forEachGridLine(*this, time_, pixelsBetweenBarLabels, nullptr, [&](Position line, double x) {
        const bool isBar = line % time_.linesInBar() == 0;
        QFont font = smallFont();
        font.setWeight(isBar ? QFont::DemiBold : QFont::Normal);
        const QString label = time_.lineText(line, true);
        painter.fillRect(
            QRectF(QPointF(x, isBar ? 3 : area.bottom() - 6), QPointF(x + 1, height())),
            theme().dimText);
        if (x + 4 + QFontMetrics(font).horizontalAdvance(label) <= area.right()) {
            painter.setFont(font);
            painter.setPen(isBar ? theme().text : theme().dimText);
            painter.drawText(QPointF(x + 4, area.bottom() - 4), label);
        }
    });
}

} // namespace selebi
