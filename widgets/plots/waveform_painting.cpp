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
constexpr double peakOpacity = 0.62;

bool hasLevels(const Waveform& waveform) {
    return static_cast<double>(waveform.range.length()) >=
           fewestFramesForLevel * static_cast<double>(waveform.columns.size());
}

} // namespace

void paintWaveform(QPainter& painter, const QRectF& area, const Waveform& waveform, double limit,
                   const QColor& colour) {
    const auto count = static_cast<double>(waveform.columns.size());
    const double width = area.width() / count;
    // A narrower column could fall between two pixels, and its peak would be missed.
    const double drawnWidth = std::max(width, 1 / painter.deviceTransform().m11());
    const double scale = area.height() / 2 / limit;
    const double middle = area.center().y();
    const bool showsLevel = hasLevels(waveform);
    const QRectF clip = painter.hasClipping() ? painter.clipBoundingRect() : area;
    const QColor outer = showsLevel ? withAlpha(colour, peakOpacity) : colour;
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

QImage waveformImage(const Waveform& waveform, int height, double limit, const QColor& colour,
                     const QColor& background) {
    const auto width = static_cast<int>(waveform.columns.size());
    const auto rowOf = [&](double value) {
        return static_cast<int>(std::clamp((1 - value / limit) / 2, 0.0, 1.0) * (height - 1));
    };
    // The first and last rows of each column's peaks and of its mean level; -1 for none.
    std::vector<int> top(width, -1);
    std::vector<int> bottom = top;
    std::vector<int> levelTop = top;
    std::vector<int> levelBottom = top;
    const bool showsLevel = hasLevels(waveform);
    for (int x = 0; x < width; ++x) {
        if (const Extent& column = waveform.columns[x]; !column.empty()) {
            const double level = showsLevel ? std::sqrt(column.power) : limit;
            top[x] = rowOf(column.highest);
            bottom[x] = rowOf(column.lowest);
            levelTop[x] = std::max(top[x], rowOf(level));
            levelBottom[x] = std::min(bottom[x], rowOf(-level));
        }
    }
    const auto mixed = [&](int (QColor::*part)() const) {
        return qRound(std::lerp((background.*part)(), (colour.*part)(), peakOpacity));
    };
    const QRgb empty = background.rgb();
    const QRgb peak = qRgb(mixed(&QColor::red), mixed(&QColor::green), mixed(&QColor::blue));
    const QRgb level = colour.rgb();
    QImage image(width, height, QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < width; ++x) {
            // Minima in place of branches, so that the loop vectorises.
            const QRgb outer = std::min(y - top[x], bottom[x] - y) >= 0 ? peak : empty;
            row[x] = std::min(y - levelTop[x], levelBottom[x] - y) >= 0 ? level : outer;
        }
    }
    return image;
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
