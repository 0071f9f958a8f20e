#include "widgets/warping/beat_lane.h"

#include "core/beats/beat_editing.h"
#include "core/time/timing.h"
#include "widgets/plots/filling.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace selebi {
namespace {

constexpr int tagStripPixels = 17;
constexpr int tempoPlotPixels = 62;
constexpr double tempoMarginPixels = 7;
/// Of the tempo: a steady performance should look flat, and not like its errors of measuring.
constexpr double leastTempoSpanShare = 0.06;
constexpr double pixelsForBeatNumber = 16;
constexpr double pixelsForBarAndBeat = 48;

/// Each tempo stands halfway through its beat, and the line breaks where there is none.
Curve tempoLine(const BeatMarks& marks, double BeatReading::*tempo, double scale,
                const QColor& colour, const std::function<double(double)>& place) {
    Curve curve{.line = colour};
    const std::vector<Beat>& beats = marks.beats();
    for (std::size_t index = 0; index + 1 < beats.size(); ++index) {
        const double bpm = marks.readings()[index].*tempo;
        curve.positions << place(
            static_cast<double>(beats[index].position + beats[index + 1].position) / 2);
        curve.values << (bpm > 0 ? scale * bpm : qQNaN());
    }
    return curve;
}

} // namespace

BeatLane::BeatLane(ViewState& view, QWidget* parent) : Lane(view, parent) {
    setTitle(tr("Beats"));
    setMinimumHeight(plotArea().top() + tagStripPixels + tempoPlotPixels);
}

void BeatLane::setBeats(BeatMarks marks) {
    marks_ = std::move(marks);
    slowestBpm_ = fastestBpm_ = 0;
    hasOddBars_ = false;
    for (const BeatReading& reading : marks_.readings()) {
        if (reading.smoothBpm > 0 && (slowestBpm_ == 0 || reading.smoothBpm < slowestBpm_)) {
            slowestBpm_ = reading.smoothBpm;
        }
        fastestBpm_ = std::max(fastestBpm_, reading.smoothBpm);
        hasOddBars_ = hasOddBars_ || reading.oddBarLength > 0;
    }
    grip_.reset();
    light({});
    setTitle(title(), fastestBpm_ == 0 ? QString()
                      : qRound(slowestBpm_) == qRound(fastestBpm_)
                          ? tr("played at %1 BPM").arg(decimalText(slowestBpm_, 0))
                          : tr("played at %1 to %2 BPM")
                                .arg(decimalText(slowestBpm_, 0), decimalText(fastestBpm_, 0)));
    curvesChanged();
}

void BeatLane::setTiming(const TimeMap& map, bool hasGrid) {
    if (map != map_ || hasGrid != hasGrid_) {
        map_ = map;
        hasGrid_ = hasGrid;
        curvesChanged();
    }
}

void BeatLane::setSelectedBeat(std::optional<Position> beat) {
    if (std::exchange(selected_, beat) != beat) {
        redraw();
    }
}

QRect BeatLane::strip() const {
    return {plotArea().topLeft(), QSize(plotArea().width(), tagStripPixels)};
}

QPointF BeatLane::handleOf(Position source) const {
    return {std::floor(xOf(map_.toOutput(static_cast<double>(source)))),
            strip().top() + tagStripPixels / 2.0};
}

double BeatLane::overallFactor() const {
    const double factor = map_.outputLength() > 0 ? factorBetween({}, map_.points().back()) : 1;
    return std::abs(factor - 1) < leastTempoSpanShare / 3 ? 1 : factor;
}

Axis BeatLane::tempoAxis(double scale) const {
    if (fastestBpm_ == 0) {
        return {};
    }
    const double middle = scale * (slowestBpm_ + fastestBpm_) / 2;
    const double span = std::max(scale * (fastestBpm_ - slowestBpm_), leastTempoSpanShare * middle);
    const double pixels =
        std::max(plotArea().height() - tagStripPixels - 2 * tempoMarginPixels, 1.0);
    const double reach = span / 2 + tempoMarginPixels * span / pixels;
    Axis axis = numberAxis(middle - 0.55 * span, middle + 0.55 * span, qRound(1.2 * pixels));
    axis.lower = middle - reach;
    axis.upper = middle + reach + tagStripPixels * span / pixels;
    return axis;
}

Axis BeatLane::leftAxis() const {
    return tempoAxis(1);
}

Axis BeatLane::rightAxis() const {
    // The result's curve is drawn over the played one at any speed, so it has its own scale.
    return overallFactor() == 1 ? Axis() : tempoAxis(1 / overallFactor());
}

std::vector<Curve> BeatLane::curves() const {
    const auto output = [this](double source) { return map_.toOutput(source); };
    std::vector<Curve> lines{
        tempoLine(marks_, &BeatReading::bpm, 1, withAlpha(theme().hop, 0.3), output),
        tempoLine(marks_, &BeatReading::smoothBpm, 1, theme().hop, output)};
    if (isWarped()) {
        std::vector<Beat> heard;
        for (const Beat& beat : marks_.beats()) {
            const Position position = map_.outputPosition(beat.position);
            if (heard.empty() || position > heard.back().position) {
                heard.push_back({position, beat.numberInBar});
            }
        }
        lines.push_back(tempoLine({std::move(heard), view().sampleRateHz()},
                                  &BeatReading::smoothBpm, overallFactor(), theme().result,
                                  std::identity()));
    }
    return lines;
}

std::vector<Lane::LegendEntry> BeatLane::legend() const {
    std::vector<LegendEntry> entries{
        {theme().hop, marks_.showsEveryBeat(*this, map_)
                          ? tr("beat: drag it; double-click to add or delete one")
                          : tr("zoom in to correct the beats")}};
    if (isWarped()) {
        entries.push_back({theme().result, tr("tempo of the result")});
    }
    if (hasOddBars_) {
        entries.push_back({theme().warning, tr("bar of another length")});
    }
    return entries;
}

void BeatLane::paintData(QPainter& painter) {
    painter.fillRect(plotArea(), theme().plot); // over the lines of the clock
    const Axis axis = leftAxis();
    for (auto tick = axis.ticks.keyBegin(); tick != axis.ticks.keyEnd(); ++tick) {
        painter.fillRect(QRectF(0, std::floor(yOf(*tick)), width(), 1), theme().grid);
    }
    painter.setOpacity(0.4);
    marks_.paintLines(painter, *this, map_, 0, theme().hop);
    painter.setOpacity(1);
    painter.setFont(smallFont());
    painter.setPen(theme().dimText);
    const QString none = tr("no beat");
    const Range all{0, map_.sourceLength()};
    for (const Range part : beatlessParts(marks_.beats(), all, view().sampleRateHz())) {
        const QRectF area = QRectF(QPointF(handleOf(part.begin).x() + 1, strip().bottom() + 1),
                                   QPointF(handleOf(part.end).x(), height()))
                                .intersected(plotArea());
        fillInStrips(painter, area, withAlpha(theme().dimText, 0.12));
        if (area.width() > painter.fontMetrics().horizontalAdvance(none) + 4) {
            painter.drawText(area, Qt::AlignCenter, none);
        }
    }
}

QString BeatLane::tagText(std::size_t index) const {
    const int number = marks_.beats()[index].numberInBar;
    const int bar = marks_.readings()[index].bar;
    const double pixels = marks_.pixelsInBeat(*this, map_);
    if (hasGrid_) {
        return pixels >= pixelsForBeatNumber ? QString::number(number) : QString();
    }
    if (number == 1) {
        return QString::number(bar);
    }
    return pixels >= pixelsForBarAndBeat ? QString("%1.%2").arg(bar).arg(number) : QString();
}

void BeatLane::paintTag(QPainter& painter, std::size_t index, double x, bool isLit) const {
    const bool isBarLine = marks_.beats()[index].numberInBar == 1;
    const QString text = tagText(index);
    const QColor colour = marks_.readings()[index].oddBarLength > 0 ? theme().warning : theme().hop;
    const double textWidth = painter.fontMetrics().horizontalAdvance(text);
    const QRectF tag(x, strip().top() + 2, text.isEmpty() ? 4 : textWidth + 7, tagStripPixels - 3);
    if (isBarLine || isLit) {
        painter.fillRect(tag, isLit ? theme().text : colour);
    } else {
        painter.fillRect(QRectF(x, tag.top() + 4, 2, tag.height() - 4), colour);
    }
    painter.setPen(isBarLine || isLit ? theme().plot : theme().dimText);
    painter.drawText(tag.adjusted(4, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, text);
    if (isLit) {
        painter.fillRect(QRectF(x, tag.top(), 1, height()), theme().text);
    }
}

void BeatLane::paintMarks(QPainter& painter) {
    painter.fillRect(strip(), theme().raised);
    painter.setFont(smallFont());
    const auto& beats = marks_.beats();
    // Even where its tag is left out, so that it is found in a view of the whole song.
    for (std::size_t index = 0; hasOddBars_ && index < beats.size(); ++index) {
        if (const int length = marks_.readings()[index].oddBarLength; length > 0) {
            const double left = handleOf(beats[index].position).x();
            const std::size_t next = std::min(index + length, beats.size() - 1);
            const double right = std::max(handleOf(beats[next].position).x(), left + 3);
            painter.fillRect(
                QRectF(QPointF(left, strip().bottom() + 1), QPointF(right, strip().bottom() + 4))
                    .intersected(plotArea()),
                theme().warning);
        }
    }
    marks_.forEachShown(*this, map_,
                        [&](std::size_t index, double x) { paintTag(painter, index, x, false); });
    if (const auto index = selected_ ? indexOfBeat(beats, *selected_) : std::nullopt) {
        const double x = handleOf(grip_ ? grip_->to.value_or(*selected_) : *selected_).x();
        if (x > 0 && x < width()) {
            paintTag(painter, *index, x, true);
        }
    }
}

QString BeatLane::describe(QPointF point) const {
    const Position source =
        beatNear(point).value_or(std::llround(map_.toSource(positionAt(point.x()))));
    const std::span<const Beat> earlier = beatsIn(marks_.beats(), {0, source + 1});
    if (earlier.empty() || marks_.readings()[earlier.size() - 1].bpm == 0) {
        return {};
    }
    return tr("beat %1, played at %2 BPM")
        .arg(earlier.back().numberInBar)
        .arg(decimalText(marks_.readings()[earlier.size() - 1].bpm, 1));
}

} // namespace selebi
