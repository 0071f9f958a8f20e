#include "widgets/warping/speed_lane.h"

#include "widgets/style/text.h"
#include "widgets/style/theme.h"
#include "widgets/warping/beat_grid_painting.h"

#include <QPainter>

namespace selebi {
namespace {

constexpr double speedMarginPixels = 8;
constexpr double pixelsBetweenSpeeds = 13;
constexpr double leastOctavesShown = 0.25;

} // namespace

SpeedLane::SpeedLane(ViewState& view, Time runsIn, QWidget* parent)
    : Lane(view, parent), runsIn_(runsIn) {
    setTitle(tr("Local speed"));
}

void SpeedLane::setTiming(const TimeMap& map, const MusicalTime& time) {
    if (map != map_ || time != time_) {
        map_ = map;
        time_ = time;
        redraw();
    }
}

double SpeedLane::factorAtColumn(double x) const {
    return map_.factorAt(runsIn_ == Time::Source ? positionAt(x) : map_.toSource(positionAt(x)));
}

Axis SpeedLane::leftAxis() const {
    // In octaves, so that twice as slow and twice as fast look alike.
    const double lowest = -std::log2(std::max(map_.largestFactor(), 1.0));
    const double highest = -std::log2(std::min(map_.smallestFactor(), 1.0));
    const double spare = std::max(leastOctavesShown - (highest - lowest), 0.0) / 2;
    const double perPixel =
        (highest - lowest + 2 * spare) / std::max(plotArea().height() - 2 * speedMarginPixels, 1.0);
    Axis axis{lowest - spare - speedMarginPixels * perPixel,
              highest + spare + speedMarginPixels * perPixel,
              {},
              tr("Speed") + "\n(%)"};
    for (const double factor : {map_.largestFactor(), map_.smallestFactor(), 1.0}) {
        const double value = -std::log2(factor);
        if (std::none_of(axis.ticks.keyBegin(), axis.ticks.keyEnd(), [&](double other) {
                return std::abs(other - value) < pixelsBetweenSpeeds * perPixel;
            })) {
            axis.ticks[value] = decimalText(100 / factor, 0) + '%';
        }
    }
    return axis;
}

void SpeedLane::paintData(QPainter& painter) {
    if (time_.hasGrid()) {
        painter.fillRect(plotArea(), theme().plot); // over the lines of the clock
        paintBeatGrid(painter, *this, time_, theme().dimText,
                      runsIn_ == Time::Source ? &map_ : nullptr);
    }
    QPolygonF curve{{0, yOf(0)}};
    for (int x = plotArea().left() - 1; x <= plotArea().right(); ++x) {
        const double y = std::floor(yOf(-std::log2(factorAtColumn(x + 1)))) + 0.5;
        if (curve.last().y() != y) {
            curve << QPointF(x + 0.5, curve.last().y()) << QPointF(x + 0.5, y);
        }
    }
    curve << QPointF(width(), curve.last().y()) << QPointF(width(), yOf(0));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(theme().result, 0.18));
    painter.drawPolygon(curve);
    painter.setPen(theme().result);
    painter.drawPolyline(curve);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

QString SpeedLane::describe(QPointF point) const {
    return tr("speed %1").arg(speedText(factorAtColumn(point.x())));
}

} // namespace selebi
