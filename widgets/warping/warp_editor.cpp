#include "widgets/warping/warp_editor.h"

#include "core/beats/beat_editing.h"
#include "widgets/plots/filling.h"
#include "widgets/plots/waveform_painting.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"
#include "widgets/warping/beat_grid_painting.h"

#include <QPainter>

namespace selebi {
namespace {

constexpr int pinStripPixels = 18;
/// Of the height: enough to grip a pin without aiming, and it leaves the middle for selecting.
constexpr double pinReachShare = 0.3;
constexpr double fewestPixelsForHit = 5;
constexpr double flagPixels = 10;

QPolygonF flagAt(QPointF centre) {
    return QPolygonF{{-5, -6}, {5, -6}, {5, 1}, {0, 8}, {-5, 1}}.translated(centre);
}

} // namespace

WarpEditor::WarpEditor(ViewState& view, QWidget* parent) : PictureLane(view, parent) {
    setHeaderHeight(fontMetrics().height() + 8); // for the fields of a marker
}

void WarpEditor::setTiming(const TimeMap& map, const MusicalTime& time) {
    if (map != map_ || time != time_) {
        map_ = map;
        time_ = time;
        redraw();
    }
}

void WarpEditor::setHits(std::vector<Position> hits) {
    if (hits != hits_) {
        hits_ = std::move(hits);
        redraw();
    }
}

void WarpEditor::setSelectedPin(std::optional<Position> source) {
    if (std::exchange(selected_, source) != source) {
        redraw();
    }
}

void WarpEditor::setBeats(BeatMarks beats) {
    beats_ = std::move(beats);
    redraw();
}

void WarpEditor::setLitBeat(std::optional<Position> source) {
    if (std::exchange(litBeat_, source) != source) {
        redraw();
    }
}

Columns WarpEditor::columns() const {
    return Columns::over(view().visible(), pixelSize().width(),
                         [this](double output) { return map_.toSource(output); });
}

void WarpEditor::setWaveform(Waveform waveform, Columns columns) {
    waveform_ = std::move(waveform);
    waveformColumns_ = std::move(columns);
    redraw();
}

Waveform WarpEditor::shownWaveform() const {
    const Columns wanted = columns();
    if (waveform_.columns.empty() || wanted == waveformColumns_) {
        return waveform_;
    }
    Waveform moved{wanted.range, std::vector<Extent>(wanted.count())};
    for (int index = 0; index < wanted.count(); ++index) {
        const Range held = waveformColumns_.covering(wanted.edges[index], wanted.edges[index + 1]);
        for (Position each = held.begin; each < held.end; ++each) {
            const Extent& part = waveform_.columns[each];
            Extent& whole = moved.columns[index];
            whole = {std::min(whole.lowest, part.lowest), std::max(whole.highest, part.highest),
                     whole.power + part.power / static_cast<float>(held.length())};
        }
    }
    return moved;
}

void WarpEditor::setPeak(double peak) {
    peak_ = peak;
    redraw();
}

QRect WarpEditor::strip() const {
    return {plotArea().topLeft(), QSize(plotArea().width(), pinStripPixels)};
}

double WarpEditor::pinBottom() const {
    return strip().bottom() + pinReachShare * (plotArea().height() - pinStripPixels);
}

double WarpEditor::xOfSource(Position source) const {
    return xOf(map_.toOutput(static_cast<double>(source)));
}

QPointF WarpEditor::handleOf(Position source) const {
    return {std::floor(xOfSource(source)) + 0.5, strip().top() + pinStripPixels / 2.0};
}

std::span<const Position> WarpEditor::visibleHits() const {
    const auto from = [this](Position output) {
        return std::lower_bound(hits_.begin(), hits_.end(), map_.sourcePosition(output));
    };
    const std::span hits(from(view().visible().begin), from(view().visible().end));
    return static_cast<double>(hits.size()) * fewestPixelsForHit > plotArea().width()
               ? hits.first(0)
               : hits;
}

bool WarpEditor::isMarker(Position source) const {
    const auto points = map_.points().subspan(1);
    return std::binary_search(points.begin(), points.end(), TimePoint{source},
                              [](TimePoint a, TimePoint b) { return a.source < b.source; });
}

Axis WarpEditor::leftAxis() const {
    if (picture()) {
        return PictureLane::leftAxis();
    }
    const int pixels = std::max(plotArea().height() - pinStripPixels, 1);
    // An editor needs the scale only roughly, so it gets the ticks of a small plot.
    Axis axis = amplitudeAxis(peak_, std::min(pixels, 120));
    axis.upper += (axis.upper - axis.lower) * pinStripPixels / pixels;
    return axis;
}

std::vector<Lane::LegendEntry> WarpEditor::legend() const {
    std::vector<LegendEntry> entries;
    if (!hits_.empty()) {
        entries.push_back({theme().event, visibleHits().empty()
                                              ? tr("zoom in to see the hits")
                                              : tr("hit: drag it, with Ctrl to move it alone")});
    }
    if (map_.points().size() > 2) {
        entries.push_back({theme().userEvent, tr("warp marker")});
    }
    return entries;
}

void WarpEditor::paintData(QPainter& painter) {
    if (picture()) {
        PictureLane::paintData(painter);
        paintBeatGrid(painter, *this, time_, Qt::white);
        return;
    }
    const QRect area = plotArea().adjusted(0, pinStripPixels, 0, 0);
    painter.drawImage(area,
                      waveformImage(shownWaveform(), qRound(area.height() * devicePixelRatio()),
                                    -leftAxis().lower, theme().result, theme().plot));
    paintBeatGrid(painter, *this, time_, theme().dimText);
}

void WarpEditor::paintPin(QPainter& painter, Position source, bool isMarker) const {
    const QPointF handle = handleOf(source);
    if (handle.x() < leftMargin - flagPixels || handle.x() > width()) {
        return;
    }
    const bool isLit = source == selected_ || source == hovered_;
    const QColor colour = isMarker ? theme().userEvent : theme().event;
    // A marker on a beat leaves the line to the beat, which tells bars apart.
    const double bottom = isLit                                 ? height()
                          : !isMarker                           ? pinBottom()
                          : indexOfBeat(beats_.beats(), source) ? strip().bottom()
                                                                : height();
    fillInStrips(painter,
                 QRectF(QPointF(handle.x() - 0.5, handle.y()), QPointF(handle.x() + 0.5, bottom)),
                 withAlpha(colour, isLit      ? 1
                                   : isMarker ? 0.7
                                              : 0.4));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(source == selected_ ? theme().text : theme().raised, 1.2));
    painter.setBrush(colour);
    if (isMarker) {
        painter.drawPolygon(flagAt(handle));
    } else {
        painter.drawEllipse(handle, isLit ? 4.5 : 3, isLit ? 4.5 : 3);
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void WarpEditor::paintMarkers(QPainter& painter) const {
    const auto points = map_.points();
    const std::size_t first = map_.lineAtSource(map_.toSource(positionAt(leftMargin)));
    double freeFromX = 0;
    for (std::size_t index = std::max<std::size_t>(first, 1); index + 1 < points.size(); ++index) {
        const double x = xOf(points[index].output);
        if (x > width()) {
            break;
        }
        // The many markers of a ramp are ticks, where flags would run into each other.
        const bool isCrowded = x - xOf(points[index - 1].output) < flagPixels &&
                               xOf(points[index + 1].output) - x < flagPixels;
        if (!isCrowded && x >= freeFromX) {
            paintPin(painter, points[index].source, true);
        } else if (x >= freeFromX) {
            painter.fillRect(QRectF(std::floor(x), strip().top() + 5, 1, 8), theme().userEvent);
        }
        freeFromX = x >= freeFromX ? x + 3 : freeFromX;
    }
}

void WarpEditor::paintBeats(QPainter& painter) const {
    beats_.paintLines(painter, *this, map_, strip().bottom(), theme().hop);
    if (litBeat_) {
        const double x = std::clamp(std::floor(xOfSource(*litBeat_)), 0.0, 1.0 * width());
        painter.fillRect(QRectF(x - 1, strip().bottom(), 3, height()), theme().hop);
    }
}

void WarpEditor::paintMarks(QPainter& painter) {
    paintBeats(painter);
    painter.fillRect(strip(), theme().raised);
    for (const Position hit : visibleHits()) {
        if (!isMarker(hit)) {
            paintPin(painter, hit, false);
        }
    }
    paintMarkers(painter);
    if (selected_ && *selected_ < map_.sourceLength()) {
        paintPin(painter, *selected_, isMarker(*selected_));
    }
}

void WarpEditor::paintMargins(QPainter& painter) {
    PictureLane::paintMargins(painter);
    // The end's flag reaches into the margin, where it can be gripped and pulled.
    if (const Position end = map_.sourceLength(); view().visible().end >= map_.outputLength()) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(end == selected_ || end == hovered_ ? theme().text : theme().dimText);
        painter.drawPolygon(flagAt(handleOf(end)));
        painter.setRenderHint(QPainter::Antialiasing, false);
    }
}

QString WarpEditor::describe(QPointF point) const {
    const double output =
        grip_ ? map_.toOutput(static_cast<double>(grip_->source)) : positionAt(point.x());
    const double source = map_.toSource(output);
    QStringList parts{time_.hasGrid() ? time_.lineText(time_.lineAt(output)) : QString(),
                      tr("%1 in the recording").arg(timeText(view().secondsAt(source))),
                      tr("speed %1").arg(speedText(map_.factorAt(source))),
                      PictureLane::describe(point)};
    parts.removeAll(QString());
    return parts.join("   ");
}

} // namespace selebi
