#include "widgets/plots/rate_lane.h"

#include "widgets/plots/filling.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace selebi {
namespace {

/// Values a hop apart, as shares of `top`.
Curve filledCurve(Position firstCentre, int hop, const std::vector<float>& values, double top,
                  const QColor& colour) {
    Curve curve{{}, {}, colour, withAlpha(colour, 0.16)};
    Position centre = firstCentre;
    for (const float value : values) {
        curve.positions.append(static_cast<double>(std::exchange(centre, centre + hop)));
        curve.values.append(top > 0 ? value / top : 0);
    }
    return curve;
}

} // namespace

void RateLane::setRate(CompressionRate rate, double prominence) {
    rate_ = std::move(rate);
    prominence_ = prominence;
    curvesChanged();
}

void RateLane::setOnsetCurve(OnsetCurve curve) {
    onsets_ = std::move(curve);
    curvesChanged();
}

void RateLane::setShowsSums(bool showsSums) {
    showsSums_ = showsSums;
    curvesChanged();
}

QPointF RateLane::handleOf(const Event& event) const {
    return {xOf(event.position), yOf(event.rate)};
}

std::optional<double> RateLane::rateAt(double y) const {
    return std::clamp(std::round(valueAt(y) * 100) / 100, 0.0, 1.0);
}

Axis RateLane::leftAxis() const {
    const double room = 6.0 / std::max(plotArea().height() - 12, 12); // for a handle at either end
    Axis axis = numberAxis(0, 1, plotArea().height() - 6);
    if (!note().isEmpty()) {
        return {-room, 1 + room};
    }
    return {-room, 1 + room, axis.ticks,
            showsSums_ && onsets_.rates.empty() ? tr("Sum\n(0 to 1)") : tr("Rate\n(0 to 1)")};
}

std::vector<Curve> RateLane::curves() const {
    if (!onsets_.rates.empty()) {
        return {filledCurve(onsets_.firstCentre, onsets_.hop, onsets_.rates, 1, theme().source)};
    }
    if (rate_.ratio.empty()) {
        return {};
    }
    const auto curveOf = std::bind_front(filledCurve, rate_.firstCentre, rate_.hop);
    if (!showsSums_) {
        return {curveOf(rate_.ratio, 1, theme().source)};
    }
    const double top = *std::max_element(rate_.totalMagnitude.begin(), rate_.totalMagnitude.end());
    return {curveOf(rate_.totalMagnitude, top, theme().dimText),
            curveOf(rate_.maskedMagnitude, top, theme().series[0])};
}

std::vector<Lane::LegendEntry> RateLane::legend() const {
    if (!onsets_.rates.empty()) {
        return {{theme().source, tr("rise")},
                {theme().series[0], tr("threshold")},
                {theme().event, tr("event")}};
    }
    if (rate_.ratio.empty()) {
        return {};
    }
    if (showsSums_) {
        return {{theme().dimText, tr("sum of all bins")},
                {theme().series[0], tr("sum of masked bins")},
                {theme().event, tr("event")}};
    }
    return {{theme().source, tr("ratio")},
            {theme().text, tr("peak")},
            {theme().series[0], tr("prominence threshold")},
            {theme().event, tr("event")}};
}

void RateLane::paintPeaks(QPainter& painter) const {
    const double reach = std::clamp(xOf(Position{5} * rate_.hop) - xOf(Position{0}), 3.0, 40.0);
    for (const RatioPeak& peak : rate_.peaks) {
        if (view().visible().contains(peak.position)) {
            const double x = std::floor(xOf(peak.position));
            painter.fillRect(QRectF(x - reach, yOf(peak.base + prominence_), 2 * reach + 1, 1),
                             withAlpha(theme().series[0], 0.85));
            painter.fillRect(QRectF(x - 1, yOf(peak.height) - 1, 3, 3), theme().text);
        }
    }
}

void RateLane::paintMarks(QPainter& painter) {
    const bool crowded = isCrowded();
    if (!crowded && !showsSums_) {
        paintPeaks(painter);
    }
    if (!onsets_.rates.empty()) {
        painter.fillRect(
            QRectF(plotArea().left(), std::floor(yOf(onsets_.threshold)), plotArea().width(), 1),
            withAlpha(theme().series[0], 0.85));
    }
    for (const Event& event : visibleEvents()) {
        const QPoint top(static_cast<int>(xOf(event.position)), qRound(yOf(event.rate)));
        if (crowded) {
            painter.fillRect(QRect(top, QSize(1, 2)), colourOf(event));
        } else {
            fillInStrips(painter, QRect(top, QPoint(top.x(), qRound(yOf(0)))),
                         withAlpha(colourOf(event), 0.45));
            paintHandle(painter, event);
        }
    }
}

QString RateLane::describe(QPointF point) const {
    if (eventAt(point) || rate_.ratio.empty()) {
        return EventLane::describe(point);
    }
    const Position index = (frameAt(point.x()) - rate_.firstCentre + rate_.hop / 2) / rate_.hop;
    return index >= 0 && index < std::ssize(rate_.ratio)
               ? tr("ratio %1").arg(decimalText(rate_.ratio[index], 2))
               : QString();
}

} // namespace selebi
