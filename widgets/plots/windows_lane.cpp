#include "widgets/plots/windows_lane.h"

#include "widgets/plots/filling.h"
#include "widgets/plots/waveform_painting.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QPaintEngine>
#include <QPainter>

#include <numbers>

namespace selebi {
namespace {

/// The shapes appear once the longest window is this wide.
constexpr double shapePixels = 110;
constexpr double pixelsBetweenShapes = 7;
constexpr int pointsInShape = 32;

std::span<const Frame> framesCentredIn(std::span<const Frame> frames, Range range) {
    const auto firstFrom = [&](Position position) {
        return std::partition_point(frames.begin(), frames.end(),
                                    [&](const Frame& frame) { return frame.source < position; });
    };
    return {firstFrom(range.begin), firstFrom(range.end)};
}

/// Keeps only the ends of a level run, which is most of any plan.
void appendPoint(Curve& curve, Position position, double value) {
    const qsizetype count = curve.values.size();
    if (count >= 2 && curve.values[count - 1] == value && curve.values[count - 2] == value) {
        curve.positions.back() = static_cast<double>(position);
    } else {
        curve.positions.append(static_cast<double>(position));
        curve.values.append(value);
    }
}

/// Without the labels at its ends, and with the unit on its highest one.
Axis inMilliseconds(Axis axis, double highestShare, const QString& title) {
    axis.title = title;
    axis.ticks.removeIf(
        [&](auto tick) { return tick.key() == 0 || tick.key() > highestShare * axis.upper; });
    if (!axis.ticks.isEmpty()) {
        axis.ticks.last() += QChar(0x200a) + QString("ms");
    }
    return axis;
}

QString bandText(const MethodPlan::Band& band) {
    if (band.lowHz <= 0) {
        return WindowsLane::tr("below %1").arg(frequencyText(band.highHz));
    }
    return std::isinf(band.highHz) ? WindowsLane::tr("above %1").arg(frequencyText(band.lowHz))
                                   : frequencyText(band.lowHz) + " – " + frequencyText(band.highHz);
}

} // namespace

void WindowsLane::setPlan(std::shared_ptr<const MethodPlan> plan) {
    plan_ = plan && !plan->bands.empty() ? std::move(plan) : nullptr;
    longestWindow_ = longestHop_ = 1;
    for (std::size_t band = 0; plan_ && band < plan_->bands.size(); ++band) {
        const std::vector<Frame>& frames = plan_->bands[band].frames;
        for (std::size_t index = 1; index < frames.size(); ++index) {
            longestWindow_ = std::max(longestWindow_, frames[index].sourceRange().length());
            longestHop_ = std::max(longestHop_, frames[index].source - frames[index - 1].source);
        }
    }
    curvesChanged();
}

bool WindowsLane::showsShapes() const {
    return plan_ && xOf(longestWindow_) - xOf(Position{0}) >= shapePixels;
}

double WindowsLane::milliseconds(Position frames) const {
    return 1000 * view().secondsAt(static_cast<double>(frames));
}

QColor WindowsLane::bandColour(std::size_t band) const {
    return plan_->bands.size() == 1 ? withAlpha(theme().text, 0.8)
                                    : theme().series[band % theme().series.size()];
}

Axis WindowsLane::leftAxis() const {
    return plan_ ? inMilliseconds(
                       numberAxis(0, 1.2 * milliseconds(longestWindow_), plotArea().height()), 0.92,
                       tr("Window\n(ms)"))
                 : Axis();
}

Axis WindowsLane::rightAxis() const {
    // The hop keeps to the lower half, clear of the window length.
    return plan_ ? inMilliseconds(
                       numberAxis(0, 3 * milliseconds(longestHop_), plotArea().height() * 4 / 3),
                       0.65, tr("Hop\n(ms)"))
                 : Axis();
}

std::vector<Curve> WindowsLane::curves() const {
    std::vector<Curve> result;
    for (std::size_t band = 0; plan_ && band < plan_->bands.size(); ++band) {
        const std::vector<Frame>& frames = plan_->bands[band].frames;
        Curve length{.line = bandColour(band), .fill = withAlpha(bandColour(band), 0.06)};
        Curve hop{.line = theme().hop, .onRightAxis = true};
        for (std::size_t index = 0; index + 1 < frames.size(); ++index) {
            const Frame& frame = frames[index];
            appendPoint(length, frame.source, milliseconds(frame.sourceRange().length()));
            appendPoint(hop, frame.source, milliseconds(frames[index + 1].source - frame.source));
        }
        result.push_back(std::move(length));
        result.push_back(std::move(hop));
    }
    return result;
}

std::vector<Lane::LegendEntry> WindowsLane::legend() const {
    if (!plan_) {
        return {};
    }
    std::vector<LegendEntry> entries;
    entries.reserve(plan_->bands.size());
    const bool oneBand = plan_->bands.size() == 1;
    for (std::size_t band = 0; band < plan_->bands.size(); ++band) {
        entries.push_back(
            {bandColour(band), oneBand ? tr("length") : bandText(plan_->bands[band])});
    }
    entries.push_back({theme().hop, tr("hop (right axis)")});
    if (!plan_->pins.empty()) {
        entries.push_back({theme().event, tr("unstretched")});
    }
    if (oneBand && showsShapes()) {
        entries.push_back({theme().series[0], tr("shrinking")});
        entries.push_back({theme().series[1], tr("short")});
        entries.push_back({theme().series[2], tr("growing")});
    }
    return entries;
}

void WindowsLane::paintShapes(QPainter& painter, std::size_t band) const {
    const auto frames =
        framesCentredIn(plan_->bands[band].frames, view().visible().widened(longestWindow_));
    double lastX = std::numeric_limits<double>::lowest();
    for (std::size_t index = 0; index + 1 < frames.size(); ++index) {
        const Frame& frame = frames[index];
        const Range range = frame.sourceRange();
        // Several bands at their full overlap would be one mesh.
        const double gap = plan_->bands.size() == 1 ? pixelsBetweenShapes
                                                    : (xOf(range.end) - xOf(range.begin)) / 3;
        if (xOf(frame.source) < lastX + gap) {
            continue;
        }
        lastX = xOf(frame.source);
        const Position growth = frames[index + 1].sourceRange().length() - range.length();
        QColor colour = withAlpha(bandColour(band), 0.4);
        if (plan_->bands.size() == 1) {
            colour = range.length() == longestWindow_ ? withAlpha(theme().dimText, 0.3)
                                                      : withAlpha(theme().series[growth < 0    ? 0
                                                                                 : growth == 0 ? 1
                                                                                               : 2],
                                                                  0.7);
        }
        QPolygonF shape;
        for (int point = -pointsInShape / 2; point <= pointsInShape / 2; ++point) {
            const double along = 2.0 * point / pointsInShape;
            const int side = point < 0 ? frame.riseLength() : frame.fallLength();
            shape.append({xOf(static_cast<double>(frame.source) + along * side),
                          yOf(milliseconds(range.length()) *
                              (0.5 + 0.5 * std::cos(std::numbers::pi * along)))});
        }
        // A hairline is quickest on screen, but too faint in print.
        painter.setPen(QPen(colour, painter.paintEngine()->type() == QPaintEngine::Pdf ? 0.7 : 0));
        painter.drawPolyline(shape);
    }
}

void WindowsLane::paintData(QPainter& painter) {
    if (!plan_) {
        return;
    }
    for (const Range pin : plan_->pins) {
        if (const Range seen = pin.within(view().visible()); !seen.empty()) {
            fillInStrips(painter, areaOf(*this, seen), withAlpha(theme().event, 0.3));
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t band = 0; showsShapes() && band < plan_->bands.size(); ++band) {
        paintShapes(painter, band);
    }
}

QString WindowsLane::describe(QPointF point) const {
    QStringList lengths;
    QString hop;
    for (std::size_t band = 0; plan_ && band < plan_->bands.size(); ++band) {
        const auto frames =
            framesCentredIn(plan_->bands[band].frames, {frameAt(point.x()), view().whole().end});
        if (frames.size() >= 2) {
            lengths.append(decimalText(milliseconds(frames[0].sourceRange().length()), 1));
            hop = decimalText(milliseconds(frames[1].source - frames[0].source), 2);
        }
    }
    return hop.isEmpty() ? hop : tr("window %1 ms   hop %2 ms").arg(lengths.join(" / "), hop);
}

} // namespace selebi
