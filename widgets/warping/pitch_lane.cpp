#include "widgets/warping/pitch_lane.h"

#include "core/time/pitch_curve.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"
#include "widgets/warping/beat_grid_painting.h"

#include <QPainter>

namespace selebi {
namespace {

/// To each side of 0, however flat the curve is.
constexpr double leastSemitonesShown = 5;
constexpr double pitchMarginPixels = 7;
constexpr double pixelsBetweenPitchLabels = 18;
constexpr double pitchPointRadius = 3.5;
/// Points that are closer than this on average would hide the line.
constexpr int leastPixelsForPitchPoint = 4;

QString signedText(double semitones, int decimals) {
    return (semitones > 0 ? "+" : "") + decimalText(semitones, decimals);
}

} // namespace

PitchLane::PitchLane(ViewState& view, QWidget* parent) : Lane(view, parent) {
    setTitle(tr("Pitch curve"), tr("semitones"));
    fitAxis();
}

void PitchLane::setCurve(const std::vector<PitchPoint>& curve, const TimeMap& map,
                         const MusicalTime& time) {
    setNote(curve.empty() ? tr("Double-click to add a point, or hold Ctrl and draw.") : QString());
    if (curve != curve_ || map != map_ || time != time_) {
        curve_ = curve;
        map_ = map;
        time_ = time;
        fitAxis();
    }
}

void PitchLane::setSelectedPoint(std::optional<Position> source) {
    if (std::exchange(selected_, source) != source) {
        redraw();
    }
}

void PitchLane::fitAxis() {
    if (!grip_) {
        lowestSemitones_ = -leastSemitonesShown;
        highestSemitones_ = leastSemitonesShown;
        for (const PitchPoint& point : curve_) {
            lowestSemitones_ = std::min(lowestSemitones_, std::floor(point.semitones) - 1);
            highestSemitones_ = std::max(highestSemitones_, std::ceil(point.semitones) + 1);
        }
    }
    redraw();
}

QPointF PitchLane::handleOf(PitchPoint point) const {
    return {xOf(map_.toOutput(static_cast<double>(point.source))), yOf(point.semitones)};
}

double PitchLane::sourceAt(double x) const {
    return map_.toSource(positionAt(x));
}

std::span<const PitchPoint> PitchLane::visiblePoints() const {
    return pointsIn(curve_, {std::llround(sourceAt(0)), std::llround(sourceAt(width())) + 1});
}

Axis PitchLane::leftAxis() const {
    const double perPixel = (highestSemitones_ - lowestSemitones_) /
                            std::max(plotArea().height() - 2 * pitchMarginPixels, 1.0);
    Axis axis{lowestSemitones_ - pitchMarginPixels * perPixel,
              highestSemitones_ + pitchMarginPixels * perPixel};
    int step = 24;
    for (const int finer : {12, 6, 4, 3, 2, 1}) { // each divides the octave
        step = finer >= pixelsBetweenPitchLabels * perPixel ? finer : step;
    }
    for (int tick = static_cast<int>(lowestSemitones_) / step * step; tick <= highestSemitones_;
         tick += step) {
        axis.ticks[tick] = signedText(tick, 0);
    }
    return axis;
}

void PitchLane::paintData(QPainter& painter) {
    if (time_.hasGrid()) {
        painter.fillRect(plotArea(), theme().plot); // over the lines of the clock
        const Axis axis = PitchLane::leftAxis();
        for (auto tick = axis.ticks.keyBegin(); tick != axis.ticks.keyEnd(); ++tick) {
            painter.fillRect(0, qRound(yOf(*tick)), width(), 1, theme().grid);
        }
        paintBeatGrid(painter, *this, time_, theme().dimText);
    }
    if (curve_.empty()) {
        return;
    }
    // Column by column, since markers bend the lines and a pitch map may have very many.
    QPolygonF line{{0, yOf(0)}};
    for (int x = 0; x <= width(); ++x) {
        const Range column{std::llround(sourceAt(x)), std::llround(sourceAt(x + 1))};
        line << QPointF(x, yOf(semitonesAt(curve_, sourceAt(x))));
        if (const auto points = pointsIn(curve_, column); !points.empty()) {
            const auto [low, high] =
                std::ranges::minmax_element(points, {}, &PitchPoint::semitones);
            line << handleOf(*std::min(low, high)) << handleOf(*std::max(low, high));
        }
    }
    line << QPointF(width(), yOf(0));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(theme().result, 0.18));
    painter.drawPolygon(line);
    painter.setPen(theme().result);
    painter.drawPolyline(line);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void PitchLane::paintMarks(QPainter& painter) {
    const auto points = visiblePoints();
    const bool showsAll = std::ssize(points) * leastPixelsForPitchPoint <= plotArea().width();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const PitchPoint& point : points) {
        if (const bool isSelected = point.source == selected_; isSelected || showsAll) {
            const double radius = pitchPointRadius + (isSelected ? 1.5 : 0);
            painter.setPen(QPen(isSelected ? theme().text : theme().result, 1.5));
            painter.setBrush(isSelected ? theme().accent : theme().plot);
            painter.drawEllipse(handleOf(point), radius, radius);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
}

QString PitchLane::describe(QPointF point) const {
    return tr("%1 semitones").arg(signedText(semitonesAt(curve_, sourceAt(point.x())), 2));
}

} // namespace selebi
