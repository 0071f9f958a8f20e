#include "widgets/plots/waveform_painting.h"

#include "widgets/plots/filling.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QCoreApplication>
#include <QPainter>

namespace selebi {
namespace {

/// With fewer, a column shows the wave itself and its mean level would only thicken the line.
constexpr double fewestFramesForLevel = 48;

} // namespace

void paintWaveform(QPainter& painter, const QRectF& area, const Waveform& waveform, double limit,
                   const QColor& colour) {
    const auto count = static_cast<double>(waveform.columns.size());
    const double width = area.width() / count;
    // A narrower column could fall between two pixels, and its peak would be missed.
    const double drawnWidth = std::max(width, 1 / painter.deviceTransform().m11());
    const double scale = area.height() / 2 / limit;
    const double middle = area.center().y();
    const bool showsLevel =
        static_cast<double>(waveform.range.length()) >= fewestFramesForLevel * count;
    const QRectF clip = painter.hasClipping() ? painter.clipBoundingRect() : area;
    const QColor outer = showsLevel ? withAlpha(colour, 0.62) : colour;
    for (std::size_t index = 0; index < waveform.columns.size(); ++index) {
        const Extent& column = waveform.columns[index];
        const double left = std::max(area.left() + width * static_cast<double>(index), clip.left());
        const double right =
            std::min(area.left() + width * static_cast<double>(index) + drawnWidth, clip.right());
        if (column.empty() || right <= left) {
            continue;
        }
        const auto fill = [&](double lowest, double highest, const QColor& shade) {
            fillInStrips(
                painter,
                QRectF(QPointF(left, middle - std::clamp(highest, -limit, limit) * scale - 0.5),
                       QPointF(right, middle - std::clamp(lowest, -limit, limit) * scale + 0.5)),
                shade);
        };
        fill(column.lowest, column.highest, outer);
        const float level = std::sqrt(column.power);
        if (showsLevel && column.lowest < level && -level < column.highest) {
            fill(std::max(-level, column.lowest), std::min(level, column.highest), colour);
        }
    }
}

QRectF areaOf(const Lane& lane, Range range) {
    return {QPointF(lane.xOf(range.begin), lane.plotArea().top()),
            QPointF(lane.xOf(range.end), lane.plotArea().bottom() + 1)};
}

Axis amplitudeAxis(double peak, int pixels) {
    const double limit = 1.12 * (peak > 0 ? std::max(peak, 0.001) : 1);
    Axis axis = numberAxis(-limit, limit, pixels < 54 ? pixels : std::max(pixels, 84));
    axis.ticks.removeIf(
        [&](auto tick) { return (limit - std::abs(tick.key())) * pixels < 10 * limit; });
    axis.title = QCoreApplication::translate("Axis", "Amplitude\n(full scale)");
    return axis;
}

QString levelText(const Waveform& waveform, double position) {
    const double index = (position - static_cast<double>(waveform.range.begin)) *
                         static_cast<double>(waveform.columns.size()) /
                         static_cast<double>(waveform.range.length());
    if (!(index >= 0 && index < static_cast<double>(waveform.columns.size()))) {
        return {};
    }
    const Extent& column = waveform.columns[static_cast<std::size_t>(index)];
    const double peak = std::max(column.highest, -column.lowest);
    return peak > 0 ? decimalText(20 * std::log10(peak), 1) + " dBFS" : QString();
}

} // namespace selebi
