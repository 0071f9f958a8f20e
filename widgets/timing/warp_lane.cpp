#include "widgets/timing/warp_lane.h"

#include "core/time/warp.h"
#include "widgets/plots/filling.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace selebi {
namespace {

constexpr int warpStripPixels = 14;
constexpr double flagPixels = 9;
constexpr double factorMarginPixels = 8;
constexpr double pixelsBetweenFactors = 13;
constexpr double pixelsBetweenGridLines = 6;
constexpr double pixelsBetweenBarNumbers = 30;
constexpr double leastOctavesShown = 0.25;

QString factorLabel(double factor) {
    return "×" + decimalText(factor, factor < 10 ? 2 : 1);
}

QPolygonF markerShape(QPointF centre) {
    return QPolygonF{{-4, -5}, {4, -5}, {4, 1}, {0, 6}, {-4, 1}}.translated(
        std::floor(centre.x()) + 0.5, centre.y());
}

} // namespace

WarpLane::WarpLane(ViewState& view, QWidget* parent) : Lane(view, parent) {
    setTitle(tr("Warp"),
             tr("local factor · drag a point of the top strip to where it should fall"));
    setMinimumHeight(minimumHeight() + warpStripPixels);
}

void WarpLane::setTiming(TimeMap map, const BeatGrid& grid) {
    if (map != map_ || grid != grid_) {
        map_ = std::move(map);
        grid_ = grid;
        redraw();
    }
}

void WarpLane::setEvents(std::vector<Event> events) {
    if (events != events_) {
        events_ = std::move(events);
        redraw();
    }
}

QRect WarpLane::strip() const {
    return {plotArea().topLeft(), QSize(plotArea().width(), warpStripPixels)};
}

QPointF WarpLane::handleOf(Position source) const {
    return {xOf(source), strip().top() + warpStripPixels / 2.0};
}

Axis WarpLane::leftAxis() const {
    // In octaves, so that twice as slow and twice as fast look alike.
    const double lowest = std::log2(std::min(map_.smallestFactor(), 1.0));
    const double highest = std::log2(std::max(map_.largestFactor(), 1.0));
    const double spare = std::max(leastOctavesShown - (highest - lowest), 0.0) / 2;
    const double perPixel =
        (highest - lowest + 2 * spare) /
        std::max(plotArea().height() - warpStripPixels - 2 * factorMarginPixels, 1.0);
    Axis axis{lowest - spare - factorMarginPixels * perPixel,
              highest + spare + (factorMarginPixels + warpStripPixels) * perPixel,
              {}};
    for (const double factor : {map_.largestFactor(), map_.smallestFactor(), 1.0}) {
        const double value = std::log2(factor);
        if (std::none_of(axis.ticks.keyBegin(), axis.ticks.keyEnd(), [&](double other) {
                return std::abs(other - value) < pixelsBetweenFactors * perPixel;
            })) {
            axis.ticks[value] = factorLabel(factor);
        }
    }
    return axis;
}

void WarpLane::paintGrid(QPainter& painter) const {
    const int rateHz = view().sampleRateHz();
    const auto lineNear = [&](Position source) {
        return nearestGridLine(grid_, placing().toOutput(static_cast<double>(source)), rateHz);
    };
    const Position first = lineNear(view().visible().begin) - 1;
    const Position last = lineNear(view().visible().end) + 1;
    const double pixelsPerLine = plotArea().width() / static_cast<double>(last - first);
    const Position bar = Position{grid_.linesPerBeat} * grid_.beatsPerBar;
    // Lines, beats, bars, or every 2nd, 4th... bar.
    const auto stepFor = [&](double pixels, Position step) {
        while (static_cast<double>(step) * pixelsPerLine < pixels) {
            step = step < grid_.linesPerBeat ? grid_.linesPerBeat : step < bar ? bar : 2 * step;
        }
        return step;
    };
    const Position step = stepFor(pixelsBetweenGridLines, 1);
    const Position numberStep = stepFor(pixelsBetweenBarNumbers, bar);
    painter.setFont(smallFont());
    painter.setPen(theme().dimText);
    for (Position line = floorDivide(first, step) * step; line <= last; line += step) {
        const double x = std::floor(
            std::clamp(xOf(placing().toSource(gridLine(grid_, line, rateHz))), 0.0, 1.0 * width()));
        const double alpha = line % bar == 0 ? 0.8 : line % grid_.linesPerBeat == 0 ? 0.45 : 0.17;
        fillInStrips(painter, QRectF(x, 0, 1, height()), withAlpha(theme().dimText, alpha));
        if (line % numberStep == 0 && line >= 0) {
            painter.drawText(QPointF(x + 4, height() - 4), QString::number(line / bar + 1));
        }
    }
}

void WarpLane::paintFactor(QPainter& painter) const {
    QPolygonF curve;
    for (int x = plotArea().left(); x <= plotArea().right(); ++x) {
        const double y = std::floor(yOf(std::log2(map_.factorAt(positionAt(x + 1))))) + 0.5;
        if (curve.isEmpty() || curve.last().y() != y) {
            curve << QPointF(x + 0.5, curve.isEmpty() ? yOf(0) : curve.last().y())
                  << QPointF(x + 0.5, y);
        }
    }
    curve << QPointF(width(), curve.last().y()) << QPointF(width(), yOf(0));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(theme().result, 0.18));
    painter.drawPolygon(curve);
    painter.setPen(theme().result);
    painter.drawPolyline(curve.mid(1));
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void WarpLane::paintData(QPainter& painter) {
    painter.fillRect(strip(), theme().raised);
    if (grid_.bpm > 0) {
        paintGrid(painter);
    }
    paintFactor(painter);
}

void WarpLane::paintMarks(QPainter& painter) {
    // One mark for each few pixels, however many there are.
    double freeFromX = 0;
    const auto hasRoom = [&](Position source) {
        const double x = xOf(source);
        const bool isFree = x >= freeFromX && x < width();
        freeFromX = isFree ? x + 4 : freeFromX;
        return isFree;
    };
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme().event);
    for (const Event& event : events_) {
        if (event.enabled && hasRoom(event.position)) {
            painter.drawEllipse(QPointF(std::floor(xOf(event.position)) + 0.5, handleOf(0).y()),
                                2.2, 2.2);
        }
    }
    freeFromX = 0;
    painter.setPen(theme().plot);
    painter.setBrush(theme().result);
    const auto points = map_.points();
    for (std::size_t index = 1; index < points.size(); ++index) {
        if (!hasRoom(points[index].source)) {
            continue;
        }
        // The many markers of a ramp are ticks, where flags would run into each other.
        const QPointF handle = handleOf(points[index].source);
        if (index + 1 < points.size() && handle.x() - xOf(points[index - 1].source) < flagPixels &&
            xOf(points[index + 1].source) - handle.x() < flagPixels) {
            painter.fillRect(QRectF(std::floor(handle.x()), handle.y() - 4, 1, 8), theme().result);
        } else {
            painter.drawPolygon(markerShape(handle));
        }
    }
    if (grip_ && grip_->hasMoved) {
        const QPointF from = handleOf(grip_->source);
        const double x = xOf(placing().toSource(map_.toOutput(static_cast<double>(grip_->source))));
        painter.setPen(theme().text);
        painter.setBrush(theme().text);
        painter.drawLine(from, QPointF(x, from.y()));
        painter.drawPolygon(markerShape({x, from.y()}));
        painter.fillRect(QRectF(std::floor(x), from.y(), 1, height()), theme().text);
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
}

QString WarpLane::describe(QPointF point) const {
    const double source = grip_ ? static_cast<double>(grip_->source) : positionAt(point.x());
    return tr("falls at %1, stretched %2")
        .arg(timeText(view().secondsAt(map_.toOutput(source))), factorLabel(map_.factorAt(source)));
}

} // namespace selebi
