#include "widgets/plots/waveform_lane.h"

#include "widgets/plots/filling.h"
#include "widgets/plots/waveform_painting.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace selebi {

void WaveformLane::setWaveform(Waveform waveform) {
    waveform_ = std::move(waveform);
    redraw();
}

void WaveformLane::setPeak(double peak) {
    peak_ = peak;
    redraw();
}

QPointF WaveformLane::handleOf(const Event& event) const {
    return {xOf(event.position), plotArea().top() + 6.0};
}

Axis WaveformLane::leftAxis() const {
    return amplitudeAxis(peak_, plotArea().height());
}

std::vector<Lane::LegendEntry> WaveformLane::legend() const {
    std::vector<LegendEntry> entries;
    if (!events().empty()) {
        entries.push_back({theme().event, tr("detected event")});
    }
    if (std::any_of(events().begin(), events().end(), std::mem_fn(&Event::byUser))) {
        entries.push_back({theme().userEvent, tr("your edit")});
    }
    return entries;
}

void WaveformLane::paintData(QPainter& painter) {
    const QRect area = plotArea();
    paintWaveform(painter, areaOf(*this, waveform_.range), waveform_, leftAxis().upper,
                  theme().source);
    const bool crowded = isCrowded();
    int lastX = 0;
    for (const Event& event : visibleEvents()) {
        const int x = static_cast<int>(xOf(event.position));
        if (std::exchange(lastX, x) != x || event.byUser) {
            fillInStrips(painter,
                         QRect(x, area.top() + (crowded ? 0 : 6), 1, crowded ? 4 : area.height()),
                         withAlpha(colourOf(event), event.byUser ? 0.85 : 0.5));
        }
        if (!crowded) {
            paintHandle(painter, event);
        }
    }
}

QString WaveformLane::describe(QPointF point) const {
    return eventAt(point) ? EventLane::describe(point)
                          : levelText(waveform_, positionAt(point.x()));
}

} // namespace selebi
