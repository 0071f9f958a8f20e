#pragma once

#include <QPaintEngine>
#include <QPainter>

namespace selebi {

/// As QPainter::fillRect(). Qt hands a translucent fill of 96 rows or more to other threads and
/// waits for them, which on a busy machine takes milliseconds; so this fills shorter strips.
inline void fillInStrips(QPainter& painter, QRectF area, const QColor& colour) {
    area = area.normalized();
    if (colour.alpha() < 255 && painter.paintEngine()->type() == QPaintEngine::Raster) {
        const double stripHeight = 90 / painter.deviceTransform().m22();
        while (area.height() > stripHeight) {
            painter.fillRect(QRectF(area.topLeft(), QSizeF(area.width(), stripHeight)), colour);
            area.setTop(area.top() + stripHeight);
        }
    }
    painter.fillRect(area, colour);
}

} // namespace selebi
